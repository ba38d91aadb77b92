import fs from 'node:fs';
import os from 'node:os';

/**
 * How many threads may run a program: TWEETGRAPH_THREADS, or else one for each core, up to `most`. A program that
 * bundles this package may have left the thread's own file behind, and then there is only this thread.
 */
export function threadsFor(program: string, most: number): number {
  const asked = Math.floor(Number(process.env.TWEETGRAPH_THREADS));
  if (!fs.existsSync(program)) return 1;
  return asked >= 1 ? asked : Math.min(os.availableParallelism(), most);
}
