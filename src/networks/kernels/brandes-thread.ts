// The program of a thread that works out betweenness for some parts of the sources.
import { parentPort, workerData } from 'node:worker_threads';
import type { OutEdges } from './brandes';
import { pathShares } from './brandes';

export interface Assignment extends OutEdges {
  parts: Int32Array[];
}

const assignment = workerData as Assignment;
parentPort?.postMessage(assignment.parts.map((sources) => pathShares(assignment, sources)));
