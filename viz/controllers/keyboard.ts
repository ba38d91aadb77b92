import { NO_PICK } from '../network/choices';
import type { Viewer } from '../network/viewer';
import type { Camera } from './camera';

/** With a modifier, a key belongs to the browser. */
const isPlain = ({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean => !ctrlKey && !metaKey && !altKey;

export function bindPageKeys({ choices }: Viewer, searchBox: HTMLInputElement): void {
  document.addEventListener('keydown', (event) => {
    if (!searchBox.isConnected || event.defaultPrevented || !isPlain(event)) return;
    if (event.key === 'Escape') choices.update(NO_PICK);
    if (event.key === '/' && !(event.target instanceof HTMLInputElement)) {
      event.preventDefault();
      searchBox.focus();
    }
  });
}

/** The keys that move the picture while it has the keyboard's focus. */
export function bindStageKeys(canvas: HTMLElement, { pan, zoomIn, zoomOut, showAll }: Camera): void {
  const actions = new Map([
    ['ArrowLeft', () => pan(-1, 0)],
    ['ArrowRight', () => pan(1, 0)],
    ['ArrowUp', () => pan(0, 1)],
    ['ArrowDown', () => pan(0, -1)],
    ['+', zoomIn],
    ['=', zoomIn],
    ['-', zoomOut],
    ['0', showAll],
  ]);
  canvas.addEventListener('keydown', (event) => {
    const action = actions.get(event.key);
    if (!action || !isPlain(event)) return;
    event.preventDefault();
    action();
  });
}
