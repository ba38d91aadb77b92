import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { threadsFor } from '../../model/thread-count';
import type { OutEdges } from './brandes';
import { pathShares } from './brandes';
import type { Assignment } from './brandes-thread';

const PROGRAM = path.join(__dirname, 'brandes-thread.js');
/** Below this many sources × edges, starting a thread costs more than it saves. */
const LEAST_WORK_FOR_THREADS = 1e8;
/** The sources are always summed in the same parts, so the last digits do not depend on the number of threads. */
const PARTS = 12;

async function onThread(workerData: Assignment): Promise<Float64Array[]> {
  const [shares] = (await once(new Worker(PROGRAM, { workerData, execArgv: [] }), 'message')) as [Float64Array[]];
  return shares;
}

/** The same as `pathShares`, on several threads where that is worth it. */
export async function pathSharesOnThreads(
  { starts, neighbours }: OutEdges,
  sources: Int32Array,
): Promise<Float64Array> {
  if (sources.length * neighbours.length < LEAST_WORK_FOR_THREADS) return pathShares({ starts, neighbours }, sources);
  const parts = Array.from({ length: PARTS }, (_unset, part) => sources.filter((_node, i) => i % PARTS === part));
  const perThread = Math.ceil(PARTS / threadsFor(PROGRAM, PARTS));
  const elsewhere: Promise<Float64Array[]>[] = [];
  for (let first = perThread; first < PARTS; first += perThread) {
    elsewhere.push(onThread({ starts, neighbours, parts: parts.slice(first, first + perThread) }));
  }
  const here = parts.slice(0, perThread).map((part) => pathShares({ starts, neighbours }, part));

  const fromThreads = await Promise.all(elsewhere);
  const sharesOfParts = here.concat(...fromThreads);
  const [total, ...others] = sharesOfParts;
  for (const shares of others) for (let node = 0; node < total.length; node++) total[node] += shares[node];
  return total;
}
