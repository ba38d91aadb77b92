import { oneLine } from '../output/inert';
import { bar, terminalOf } from '../output/terminal';
import { clipped } from '../output/width';
import type { LoadOptions, Progress } from '../session/load';
import { counted } from '../model/text/wording';
import { MINUTE, SECOND } from '../model/time/units';
import { printNotice, showStatus } from './messages';

const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

/** The pace of the first seconds says little, and a short wait needs no estimate. */
const ESTIMATE_AFTER_MS = 3 * SECOND;

/** How much longer the reading takes at its pace so far. */
function timeLeft(share: number, elapsed: number): string {
  if (elapsed < ESTIMATE_AFTER_MS || share <= 0 || share >= 1) return '';
  const left = (elapsed * (1 - share)) / share;
  const amount = left < 2 * MINUTE ? `${Math.ceil(left / SECOND)} s` : `${Math.round(left / MINUTE)} min`;
  return `${amount} left  `;
}

const gaugeOf = (share: number): string => bar(share, BAR_WIDTH).padEnd(BAR_WIDTH, '·');

/** Spark plans a job's tasks a stage at a time, so their number grows. */
export const clusterStatus = (done: number, planned: number): string =>
  `${gaugeOf(done / planned)} Spark has done ${done} of ${counted(planned, 'task')}`;

/** `elapsed` is the milliseconds since the load began. */
export function statusOf({ file, bytesRead, totalBytes, tweets, isSettling }: Progress, elapsed: number): string {
  if (isSettling) return `Putting ${counted(tweets, 'tweet')} into the graph…`;
  const found = `${counted(tweets, 'tweet')}  ${oneLine(file)}`;
  if (!totalBytes) return found;
  const share = Math.min(1, bytesRead / totalBytes);
  return `${gaugeOf(share)} ${Math.floor(share * 100)}%  ${timeLeft(share, elapsed)}${found}`;
}

/** Runs a load with a progress bar, which appears only on a terminal and only when the load takes a while. */
export async function withProgress<Result>(
  load: (listeners: Pick<LoadOptions, 'onProgress' | 'onNotice'>) => Promise<Result>,
): Promise<Result> {
  const startedAt = Date.now();
  let nextDrawAt = startedAt + QUIET_START_MS;
  const onProgress = (progress: Progress): void => {
    if (Date.now() < nextDrawAt - (progress.isSettling ? REDRAW_MS : 0)) return;
    nextDrawAt = Date.now() + REDRAW_MS;
    showStatus(clipped(statusOf(progress, Date.now() - startedAt), terminalOf(process.stderr).width - 1));
  };
  try {
    return await load({ onProgress: process.stderr.isTTY ? onProgress : undefined, onNotice: printNotice });
  } finally {
    showStatus('');
  }
}
