import type { ThreadsRow } from '../../questions/conversations/threads';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { styled } from '../terminal';
import { clipped } from '../width';

const LEVEL_WIDTH = 2;
/** Deeper replies are indented no further, and show their depth as a number. */
const MOST_LEVELS = 30;

/** A thread as an indented tree. Each tweet has a line for its author, time and id, and one for its text. */
export const threadTree: Drawing<ThreadsRow> = function* (_columns, rows, terminal) {
  const mostLevels = Math.min(MOST_LEVELS, Math.floor(terminal.width / 3 / LEVEL_WIDTH));
  const lastReplies = new Map(rows.map(({ parent, id }) => [parent, id]));
  /** For each level above a tweet, the line that runs on down to a later reply, or a gap. */
  const rails: string[] = [];
  for (const { id = '', parent, depth, author, createdAt, text } of rows) {
    const isLast = lastReplies.get(parent) === id;
    const isIndented = depth > 0 && depth <= mostLevels;
    if (depth <= mostLevels) rails.length = Math.max(0, depth - 1);
    const branch = rails.join('') + (isIndented ? (isLast ? '└ ' : '├ ') : '');
    if (isIndented) rails.push(isLast ? '  ' : '│ ');

    const name = `${depth > mostLevels ? `[${depth}] ` : ''}${oneLine(author ?? 'unknown author')}`;
    const details = oneLine([createdAt, id].filter(Boolean).join('  '));
    yield `${styled(terminal, 'dim', branch)}${styled(terminal, 'bold', name)}  ${styled(terminal, 'dim', details)}\n`;

    const indent = rails.join('') + (lastReplies.has(id) && depth < mostLevels ? '│ ' : '  ');
    const words = clipped(oneLine(text ?? '(no text in these tweets)'), terminal.width - indent.length);
    yield `${styled(terminal, 'dim', indent)}${words}\n`;
  }
};
