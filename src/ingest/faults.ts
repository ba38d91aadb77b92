import { TweetgraphError } from '../model/errors';
import { LIMITS } from './limits';

/** One record cannot be read. The message is the reason, worded to follow "line 3: ". */
export class RecordFault extends TweetgraphError {}

/** An input holds nothing that can be read. That is an error for a named file, and a warning for one in a folder. */
export class NothingToRead extends TweetgraphError {}

export function checkDepth(depth: number): void {
  if (depth > LIMITS.embeddingDepth) {
    throw new RecordFault(`it is nested more than ${LIMITS.embeddingDepth} levels deep`);
  }
}

/** A value from a file, short and harmless enough to quote in a message. */
export function excerpt(value: string, length = 60): string {
  const printable = value.slice(0, length).replace(/\p{Cc}/gu, ' ');
  return `"${printable.toWellFormed()}${value.length > length ? '…' : ''}"`;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
