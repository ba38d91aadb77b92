import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../model/errors';

const MAGIC = { text: 'DUCK', offset: 8 };
/** A busy file with such a name is more likely held by a spreadsheet than by DuckDB. */
const TWEETS_ENDING = /\.(?:csv|tsv|txt|xlsx|jsonl?|ndjson|sql|parquet|zip|gz)$/i;

/** The stores that this process has open, by real path: how many readers, or -1 for a writer. */
export const openStores = new Map<string, number>();

export const realPathOf = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file));

/** Whether a file is a DuckDB database, told without loading DuckDB. */
export function isDuckDbFile(file: string): boolean {
  // Closing any descriptor of a file releases the locks that this process holds on it.
  if (openStores.has(realPathOf(file))) return true;
  if (!fs.existsSync(file) || !fs.statSync(file).isFile()) return false;
  try {
    return hasMagic(file);
  } catch (error) {
    // Windows lets nobody read a file that DuckDB is writing. Opening it as a store waits for its turn.
    if (codeOf(error) === 'EBUSY' && !TWEETS_ENDING.test(file)) return true;
    throw error;
  }
}

function hasMagic(file: string): boolean {
  const descriptor = fs.openSync(file, 'r');
  try {
    const head = Buffer.alloc(MAGIC.text.length);
    fs.readSync(descriptor, head, 0, head.length, MAGIC.offset);
    return head.toString('latin1') === MAGIC.text;
  } finally {
    fs.closeSync(descriptor);
  }
}
