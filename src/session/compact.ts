import type { Compaction } from '../engines/lake/compact';
import { namesLake } from '../engines/lake/layout';
import { shownStore } from '../engines/server-url';
import type { SparkOptions } from '../engines/store-options';
import { UsageError } from '../model/errors';
import { counted } from '../model/text/wording';
import { durationText, typedDuration } from '../model/time/duration';
import { checkSpark, lakeBackendFor, storeNamed } from './stores';

const DEFAULT_GRACE = '1h';
const MEGABYTE = 1e6;

export interface CompactOptions extends SparkOptions {
  db?: string;
  grace?: string;
  onNotice?: (message: string) => void;
  /** Hears of each table as its turn comes. */
  onTable?: (table: string) => void;
}

export type CompactRow = Omit<Compaction, 'replacedBytes'>;

/** Merges the parts of a lake, and removes what earlier runs have replaced. */
export async function compact(options: CompactOptions): Promise<CompactRow> {
  const db = storeNamed(options.db);
  if (!namesLake(db)) {
    throw new UsageError(
      `compact is for a lake, and ${shownStore(db)} is not a folder. Name one with --db FOLDER/. Other stores need no compacting.`,
    );
  }
  checkSpark(options, db);
  const grace = typedDuration(options.grace ?? DEFAULT_GRACE, '--grace', 0);
  const { compactLake } = await import('../engines/lake/compact');
  const { replacedBytes, ...row } = await compactLake(db, { ...options, grace }, await lakeBackendFor(options));
  if (replacedBytes > 0) {
    options.onNotice?.(
      `${counted(Math.ceil(replacedBytes / MEGABYTE), 'megabyte')} of replaced files stay for ${durationText(grace)}, for questions that are ` +
        'reading them. A later compact removes them, and one with --grace 0 does so at once.',
    );
  }
  return row;
}
