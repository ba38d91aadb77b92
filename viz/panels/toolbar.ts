import type { CameraControls } from '../controllers/camera';
import { button, element } from '../element';
import type { Viewer } from '../state';

const SVG = 'http://www.w3.org/2000/svg';

/** A line drawing on a 20 by 20 grid. */
function icon(outline: string): SVGElement {
  const drawing = document.createElementNS(SVG, 'svg');
  drawing.setAttribute('viewBox', '0 0 20 20');
  drawing.setAttribute('aria-hidden', 'true');
  drawing.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', outline);
  return drawing;
}

export function toolbarPanel({ theme }: Viewer, camera: CameraControls): HTMLElement {
  const tool = (name: string, outline: string, onPress: () => void): HTMLElement =>
    button({ 'aria-label': name, title: name }, onPress, icon(outline));
  return element(
    'div',
    { class: 'toolbar' },
    tool('Zoom in', 'M4 10h12M10 4v12', camera.zoomIn),
    tool('Zoom out', 'M4 10h12', camera.zoomOut),
    tool('Show the whole network', 'M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4', camera.showAll),
    tool('Switch between light and dark', 'M16 12A6.5 6.5 0 1 1 8 4a6 6 0 0 0 8 8z', () =>
      theme.set(theme.value === 'dark' ? 'light' : 'dark'),
    ),
  );
}
