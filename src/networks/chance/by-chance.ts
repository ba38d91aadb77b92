import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { threadsFor } from '../../model/thread-count';
import type { Network } from '../network';
import type { Assignment, Score, Trial } from './trials';
import { runTrials } from './trials';

const PROGRAM = path.join(__dirname, 'trial-thread.js');
/** Below this many rewirings × edges, starting a thread costs more than it saves. */
const LEAST_WORK_FOR_THREADS = 30_000;

async function onThread(workerData: Assignment): Promise<Score[]> {
  const [scores] = (await once(new Worker(PROGRAM, { workerData, execArgv: [] }), 'message')) as [Score[]];
  return scores;
}

/** The scores of so many rewired networks, less those that have none. They do not depend on the number of threads. */
export async function scoresByChance<Tried extends Trial>(
  network: Network,
  trial: Tried,
  count: number,
): Promise<NonNullable<Score<Tried>>[]> {
  const { isDirected, keys, labels, sources, targets, weights } = network;
  const parts = { isDirected, keys, labels, sources, targets, weights };
  const threads = count * network.size < LEAST_WORK_FOR_THREADS ? 1 : Math.min(count, threadsFor(PROGRAM, count));
  const rewirings = Array.from({ length: count }, (_unset, place) => place + 1);
  const [own, ...others] = Array.from({ length: threads }, (_unset, thread): Assignment => {
    const from = Math.floor((thread * count) / threads);
    const to = Math.floor(((thread + 1) * count) / threads);
    return { parts, trial, rewirings: rewirings.slice(from, to) };
  });
  const elsewhere = others.map(onThread);
  const scores = await Promise.all([runTrials(own), ...elsewhere]);
  return scores.flat().filter((score) => score !== null) as NonNullable<Score<Tried>>[];
}
