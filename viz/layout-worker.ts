// Runs in a worker. The bundler hands this file's code to the page as LAYOUT_WORKER.
import { layOut } from '../src/networks/layout/lay-out';
import type { Disc } from '../src/networks/layout/shapes';

export interface LayoutJob {
  discs: Disc[];
  /** Their ends are places in `discs`. */
  springs: [source: number, target: number, weight: number][];
  network: string;
  attempt: number;
}

addEventListener('message', ({ data: { discs, springs, network, attempt } }: MessageEvent<LayoutJob>) => {
  layOut(
    discs,
    springs.map(([source, target, weight]) => ({ source: discs[source], target: discs[target], weight })),
    network,
    attempt,
  );
  postMessage(discs);
});
