import { oneLine } from '../output/inert';
import { bar, terminalOf } from '../output/terminal';
import { clipped } from '../output/width';
import type { LoadOptions, Progress } from '../session/load';
import { counted } from '../model/text/wording';
import { printNotice, showStatus } from './messages';

const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

function statusOf({ file, bytesRead, totalBytes, tweets, isSettling }: Progress): string {
  if (isSettling) return `Putting ${counted(tweets, 'tweet')} into the graph…`;
  const share = totalBytes ? Math.min(1, bytesRead / totalBytes) : undefined;
  const gauge =
    share === undefined ? '' : `${bar(share, BAR_WIDTH).padEnd(BAR_WIDTH, '·')} ${Math.floor(share * 100)}%  `;
  return `${gauge}${counted(tweets, 'tweet')}  ${oneLine(file)}`;
}

/** Runs a load with a progress bar, which appears only on a terminal and only when the load takes a while. */
export async function withProgress<Result>(
  load: (listeners: Pick<LoadOptions, 'onProgress' | 'onNotice'>) => Promise<Result>,
): Promise<Result> {
  let nextDrawAt = Date.now() + QUIET_START_MS;
  const onProgress = (progress: Progress): void => {
    if (Date.now() < nextDrawAt - (progress.isSettling ? REDRAW_MS : 0)) return;
    nextDrawAt = Date.now() + REDRAW_MS;
    showStatus(clipped(statusOf(progress), terminalOf(process.stderr).width - 1));
  };
  try {
    return await load({ onProgress: process.stderr.isTTY ? onProgress : undefined, onNotice: printNotice });
  } finally {
    showStatus('');
  }
}
