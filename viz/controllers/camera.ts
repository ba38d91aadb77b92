import { oriented, type Viewer } from '../network/viewer';
import { placesOf } from '../network/visible';
import type { Renderer } from './renderer';

const ZOOM_STEP = 1.6;
const PAN_STEP = 0.12;
/** Of many nodes, this share at each side may fall outside, so that a few far-off ones do not keep the camera away. */
const STRAYS = 0.03;
const FRAMING = { margin: 1.3, closestRatio: 0.3 };
const WHOLE = { x: 0.5, y: 0.5, ratio: 1 };

export interface Camera {
  zoomIn: () => void;
  zoomOut: () => void;
  showAll: () => void;
  /** By so many steps right and up. */
  pan: (right: number, up: number) => void;
  /** Where it is, for the URL's hash. */
  state: () => { camera?: string };
  restore: (state: string | null) => void;
}

const motion = (duration = 250): { duration: number } => ({
  duration: matchMedia('(prefers-reduced-motion: reduce)').matches ? 1 : duration,
});

/** The view that holds what is lit or, failing that, what a group or an ego view leaves. */
function framing({ visible, positions, choices }: Viewer, renderer: Renderer): typeof WHOLE {
  const { lit, isShown } = visible.value;
  const isNarrowed = choices.value.group !== undefined || choices.value.ego !== undefined;
  const nodes = lit ? [...lit.nodes] : isNarrowed ? placesOf(isShown) : [];
  if (nodes.length === 0) return WHOLE;
  const spots = nodes.map((node) =>
    renderer.graphToViewport(positions.value[node], { cameraState: { ...WHOLE, angle: 0 } }),
  );
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const sorted = spots.map((spot) => spot[axis]).sort((a, b) => a - b);
    const strays = Math.floor(sorted.length * STRAYS);
    const low = sorted[strays];
    const high = sorted[sorted.length - 1 - strays];
    return { middle: (low + high) / 2, length: high - low };
  });
  const { width, height } = renderer.getDimensions();
  const ratio = FRAMING.margin * Math.max(across.length / width, down.length / height);
  if (ratio >= 1) return WHOLE;
  const middle = renderer.viewportToFramedGraph(
    { x: across.middle, y: down.middle },
    { cameraState: { ...WHOLE, angle: 0 } },
  );
  return { ...middle, ratio: Math.max(FRAMING.closestRatio, ratio) };
}

export function createCamera(viewer: Viewer, renderer: Renderer): Camera {
  const camera = renderer.getCamera();
  const written = ({ ratio, ...place }: typeof WHOLE): string => {
    const { x, y } = oriented(place, viewer.isUpright);
    return [x, y, ratio].map((value) => Number(value.toFixed(3))).join('_');
  };
  camera.on('updated', viewer.page.remember);
  viewer.summons.onChange(() => void camera.animate(framing(viewer, renderer), motion(450)));
  return {
    zoomIn: () => void camera.zoomIn({ factor: ZOOM_STEP, ...motion() }),
    zoomOut: () => void camera.zoomOut({ factor: ZOOM_STEP, ...motion() }),
    showAll() {
      // Nodes that were brought in may lie outside the frame, which follows the positions.
      if (viewer.page.explorer) viewer.positions.set([...viewer.positions.value]);
      void camera.reset(motion());
    },
    pan: (right, up) => {
      const step = PAN_STEP * camera.ratio;
      void camera.animate({ x: camera.x + right * step, y: camera.y + up * step }, motion(120));
    },
    state: () => (written(camera.getState()) === written(WHOLE) ? {} : { camera: written(camera.getState()) }),
    restore(state) {
      const [x, y, ratio] = (state ?? '').split('_').map(Number);
      const isValid = [x, y, ratio].every(Number.isFinite) && ratio > 0;
      camera.setState(isValid ? { ...oriented({ x, y }, viewer.isUpright), ratio } : WHOLE);
    },
  };
}
