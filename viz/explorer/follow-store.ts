import type { Explorer } from './explorer';
import { lookUp } from './server';

const POLL_MS = 1000;
/** After an update the page rests this many times as long as it took, which leaves the machine to the collector. */
const REST_TIMES = 2;

/** An update would take away what the reader is dragging. */
const isReaderBusy = (): boolean => document.querySelector('.picture :active, .track:active') !== null;

/** Loads the overview again whenever the store has changed, while the explorer is following it. */
export function followStore(explorer: Explorer): void {
  const { isFollowing } = explorer;
  const mayUpdate = (): boolean => isFollowing.value && !document.hidden && !explorer.isLoading && !isReaderBusy();
  const check = async (): Promise<void> => {
    const start = performance.now();
    try {
      const hasChanged = mayUpdate() && (await lookUp('status', {})).reply.version !== explorer.basis.version;
      if (hasChanged && mayUpdate()) await explorer.update();
    } catch (error) {
      if ((error as Error).name !== 'AbortError') {
        explorer.failure.set((error as Error).message);
        isFollowing.set(false);
      }
    }
    setTimeout(() => void check(), Math.max(POLL_MS, REST_TIMES * (performance.now() - start)));
  };
  setTimeout(() => void check(), POLL_MS);
}
