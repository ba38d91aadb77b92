import fs from 'node:fs';
import path from 'node:path';
import type { AnonymizeOption } from '../../anonymize/anonymizer';
import { anonymizerOf } from '../../anonymize/anonymizer';
import type { Condition } from '../../../model/traversal';
import { fileError } from '../../../model/errors';
import { attributeColumns } from '../../../scope/attribute-columns';
import type { QuestionContext } from '../../../scope/context';
import type { Answer } from '../../../questions/question';
import type { ThresholdOption } from '../../../analysis/sentiment/classes';
import { thresholdOf } from '../../../analysis/sentiment/classes';
import { draftPathIn, removeTemporary } from '../../../model/temporary-files';
import { counted } from '../../../model/text/wording';
import { mergedRanges } from '../../../model/time/ranges';
import { HOUR } from '../../../model/time/units';
import { checkExportFolder, markerIn, swapIn, writeMarker } from './folder';
import { WarehouseRows } from './rows';
import { partitionFolder, TABLES, TAKEN_NAMES, typesOfOwn } from './tables';

export interface TweetExportOptions extends ThresholdOption, AnonymizeOption {}

export interface TableRow {
  table: string;
  folder: string;
  /** How many rows were written. */
  rows: number;
}

/**
 * Writes the tweets in scope, their authors and the hourly facts as Parquet, in place of any earlier export.
 * With `changed`, the times of the tweets stored since that export, only their hours and the users are written anew.
 */
export async function exportTweets(
  context: QuestionContext,
  folder: string,
  options: TweetExportOptions = {},
  changed?: Iterable<number>,
): Promise<Answer<TableRow>> {
  const threshold = thresholdOf(options);
  checkExportFolder(folder);
  const isEmpty = (await context.count()) === 0;
  const columns = await attributeColumns(context, options, TAKEN_NAMES);
  const own = {
    tweets: columns.filter(({ ofTweets }) => ofTweets),
    users: columns.filter(({ ofAccounts }) => ofAccounts),
  };
  const attributes = columns.length > 0 ? typesOfOwn(columns) : undefined;
  const marker = `${JSON.stringify({ threshold, anonymized: !!options.anonymize, empty: isEmpty, attributes })}\n`;
  // Pseudonyms may differ from run to run, and so cannot be mixed with earlier ones.
  const canPatch = changed && !isEmpty && !options.anonymize && markerIn(folder) === marker;
  const hours = canPatch ? [...new Set(Array.from(changed, (time) => Math.floor(time / HOUR) * HOUR))] : undefined;
  const ranges = hours && mergedRanges(hours.map((from) => ({ from, to: from + HOUR })));
  const where: Condition[] = ranges ? [{ field: 'createdAt', is: 'within', ranges }] : [];
  const parts = TABLES.flatMap((table) =>
    hours && table !== 'users' ? hours.map((hour) => path.join(table, partitionFolder(hour))) : [table],
  );

  const untimed = await context.count([...where, { field: 'createdAt', is: 'missing' }]);
  if (untimed > 0)
    context.warn(`In the partition __HIVE_DEFAULT_PARTITION__: ${counted(untimed, 'tweet')} with no time.`);
  const anonymizer = options.anonymize ? await anonymizerOf(context.engine) : undefined;
  const rows = new WarehouseRows(context, own, await context.engine.allUsers(), anonymizer);
  const lines = {
    tweets: rows.tweets(where, threshold),
    hashtags: rows.hashtags(where),
    urls: rows.urls(where),
    users: rows.users(),
  };
  const { writeParquet } = await import('./write-parquet');
  let staging: string | undefined;
  try {
    fs.mkdirSync(folder, { recursive: true });
    staging = draftPathIn(folder);
    fs.mkdirSync(staging);
    const counts = await writeParquet(lines, staging, own);
    writeMarker(folder, marker);
    swapIn(staging, folder, parts);
    return {
      rows: TABLES.map((table) => ({ table, folder: path.join(folder, table), rows: counts[table] })),
      warnings: context.warnings,
    };
  } catch (error) {
    throw fileError('write', folder, error);
  } finally {
    if (staging) removeTemporary(staging);
  }
}
