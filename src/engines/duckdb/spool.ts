import fs from 'node:fs';
import path from 'node:path';
import { fileError } from '../../model/errors';
import { Fixtures } from '../../analysis/games/fixtures';
import { tweetLines } from '../../model/records/packed';
import type { Batch } from '../../model/records/records';
import { AccountRecords } from '../../model/records/account-records';
import type { Columns } from './schema';

/** A slice is merged into the store in one step, so its size bounds the memory that an import needs. */
export const SLICE = { tweets: 250_000, characters: 150e6 };
const MOST_ACCOUNT_RECORDS_HELD = 300_000;
/** Up to this many, amending the derived tables is quicker than making them anew. */
const FEW = { tweets: 20_000, accountRecords: 100_000 };

/** Records on their way into the store, as files of JSON, which DuckDB reads far faster than it takes single values. */
export class Spool {
  readonly fixtures = new Fixtures();
  readonly checkpoints: Record<string, string> = {};
  readonly slices: string[] = [];
  readonly handlesFile: string;
  readonly profilesFile: string;
  /** The ids of the tweets, as long as the records are few, as in a collector's flush. */
  fewIds?: string[] = [];
  private accountRecords = new AccountRecords();
  private room = { tweets: 0, characters: 0 };

  constructor(private readonly folder: string) {
    this.handlesFile = path.join(folder, 'handles.json');
    this.profilesFile = path.join(folder, 'profiles.json');
  }

  async fill(batches: AsyncIterable<Batch>): Promise<void> {
    for await (const batch of batches) {
      this.fixtures.add(batch);
      this.accountRecords.add(batch);
      Object.assign(this.checkpoints, batch.checkpoints);
      const count = batch.packed?.count ?? batch.tweets.length;
      if (this.fewIds && this.fewIds.length + count <= FEW.tweets && this.accountRecords.size <= FEW.accountRecords) {
        this.fewIds.push(...batch.tweets.map(({ id }) => id));
      } else this.fewIds = undefined;
      if (this.accountRecords.size > MOST_ACCOUNT_RECORDS_HELD) this.writeAccountRecords();
      if (count > 0) this.writeTweets(batch);
    }
    this.writeAccountRecords();
  }

  /** Spools tweets that follow from merging the others, and gives their slices. */
  addLate(batch: Batch): string[] {
    if (batch.tweets.length === 0) return [];
    this.fewIds = this.fewIds?.concat(batch.tweets.map(({ id }) => id));
    this.room.tweets = 0;
    this.writeTweets(batch);
    return this.slices.slice(-1);
  }

  private writeTweets(batch: Batch): void {
    if (this.room.tweets <= 0 || this.room.characters <= 0) {
      this.slices.push(path.join(this.folder, `tweets-${this.slices.length}.json`));
      this.room = { ...SLICE };
    }
    const lines = batch.packed?.lines ?? tweetLines(batch.tweets, batch.source);
    this.room.tweets -= batch.packed?.count ?? batch.tweets.length;
    this.room.characters -= append(this.slices[this.slices.length - 1], lines);
  }

  private writeAccountRecords(): void {
    append(this.handlesFile, linesOf(this.accountRecords.handles));
    append(this.profilesFile, linesOf(this.accountRecords.profiles));
    this.accountRecords = new AccountRecords();
  }
}

const linesOf = (records: object[]): string => `${records.map((record) => JSON.stringify(record)).join('\n')}\n`;

function append(file: string, text: string | Uint8Array): number {
  try {
    fs.appendFileSync(file, text);
  } catch (error) {
    throw fileError('write', file, error);
  }
  return text.length;
}

export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** SQL that reads a spooled file. */
export function spooled(file: string, columns: Columns): string {
  const types = Object.entries(columns).map(([name, type]) => `${literal(name)}: ${literal(type)}`);
  // DuckDB would expand these as a glob.
  const exact = file.replace(/[[*?]/g, '[$&]');
  return `read_json(${literal(exact)}, format = 'newline_delimited', hive_partitioning = false, columns = {${types.join(', ')}})`;
}
