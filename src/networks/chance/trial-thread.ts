// The program of a thread that scores some of the rewired networks.
import { parentPort, workerData } from 'node:worker_threads';
import type { Assignment } from './trials';
import { runTrials } from './trials';

void runTrials(workerData as Assignment).then((scores) => parentPort?.postMessage(scores));
