import path from 'node:path';
import { Flags } from '@oclif/core';
import { withoutControls } from '../output/inert';
import { printHint } from './messages';

/** A page asks dozens of questions, so a temporary store pays for itself much sooner than for one. */
export const MOST_TWEETS_IN_MEMORY_FOR_PAGE = 2000;

export const openFlag = {
  open: Flags.boolean({
    allowNo: true,
    default: true,
    summary: 'With --no-open, write the page but start no browser.',
  }),
};

/** Opens a written page in the browser if there is one, and says where the page is. */
export async function showPage(file: string, { open, json }: { open: boolean; json?: boolean }): Promise<void> {
  if (file === '-') return;
  if (!json) process.stdout.write(`${withoutControls(path.resolve(file))}\n`);
  if (open && !(await (await import('../output/page/open-in-browser')).openInBrowser(file)))
    printHint('Open that file in a browser.');
}
