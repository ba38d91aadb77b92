import { labelOrder, paintLabels } from '../network/paint-labels';
import type { Viewer } from '../network/viewer';
import type { Renderer } from './renderer';

/** Keeps the labels on a canvas above the network. */
export function drawLabels(viewer: Viewer, renderer: Renderer): void {
  const { choices, hovered, look, positions, visible } = viewer;
  const canvas = renderer.createCanvas('names', { style: { width: '100%', height: '100%', pointerEvents: 'none' } });
  let order = labelOrder(viewer);
  look.onChange(() => {
    order = labelOrder(viewer);
  });

  const draw = (): void => {
    const { width, height } = renderer.getDimensions();
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    const context = canvas.getContext('2d')!;
    context.scale(devicePixelRatio, devicePixelRatio);
    const ringed = [choices.value.node, choices.value.to, hovered.value].filter(
      (node): node is number => node !== undefined && visible.value.isShown[node],
    );
    paintLabels(viewer, order, ringed, {
      context,
      width,
      height,
      spotOf: (node) => ({
        ...renderer.graphToViewport(positions.value[node]),
        radius: renderer.scaleSize(look.value.radii[node]),
      }),
    });
  };
  renderer.on('afterRender', draw);
  hovered.onChange(draw);
  draw();
}
