import type { Focus, Viewer } from '../state';
import type { Renderer } from './renderer';

const ZOOM_STEP = 1.6;
const PAN_STEP = 0.12;
/** The camera frames this share of what is lit, so that a few far-off accounts do not keep it from closing in. */
const FRAMED_SHARE = 0.9;
const FRAMING = { margin: 2.6, closestRatio: 0.3 };

export interface CameraControls {
  zoomIn: () => void;
  zoomOut: () => void;
  showAll: () => void;
  /** By so many steps right and up. */
  pan: (right: number, up: number) => void;
}

const motion = (duration = 250): { duration: number } => ({
  duration: matchMedia('(prefers-reduced-motion: reduce)').matches ? 1 : duration,
});

export function cameraControls(renderer: Renderer): CameraControls {
  const camera = renderer.getCamera();
  return {
    zoomIn: () => void camera.zoomIn({ factor: ZOOM_STEP, ...motion() }),
    zoomOut: () => void camera.zoomOut({ factor: ZOOM_STEP, ...motion() }),
    showAll: () => void camera.reset(motion()),
    pan: (right, up) => {
      const step = PAN_STEP * camera.ratio;
      void camera.animate({ x: camera.x + right * step, y: camera.y + up * step }, motion(120));
    },
  };
}

/** Brings an account or a community that was picked from a list to the middle of the picture. */
export function followFocus({ network, focus }: Viewer, renderer: Renderer): void {
  const placeOf = (account: string): { x: number; y: number } =>
    renderer.graphToFramedGraph(network.getNodeAttributes(account));

  const frame = ({ account, lit }: Focus): void => {
    const places = [...lit].map(placeOf);
    const mean = (axis: 'x' | 'y'): number => places.reduce((sum, place) => sum + place[axis], 0) / places.length;
    const { x, y } = account === undefined ? { x: mean('x'), y: mean('y') } : placeOf(account);
    const distances = places.map((place) => Math.hypot(place.x - x, place.y - y)).sort((a, b) => a - b);
    const reach = distances[Math.floor(distances.length * FRAMED_SHARE)];
    const ratio = Math.min(1, Math.max(FRAMING.closestRatio, reach * FRAMING.margin));
    void renderer.getCamera().animate({ x, y, ratio }, motion(450));
  };

  focus.onChange((picked) => {
    if (picked && !picked.isInView) frame(picked);
  });
}
