// An import into a lake. It writes one part, of any size, and merges nothing.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Fixtures } from '../../analysis/games/fixtures';
import { fileError } from '../../model/errors';
import { ALL_FIELDS } from '../../model/records/fields';
import type { Batch, PartTable } from '../../model/records/records';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import type { Database } from '../duckdb/database';
import { storeError } from '../duckdb/failures';
import { literal } from '../duckdb/file-sql';
import { statedAccounts } from '../duckdb/merge-users';
import { PartFiles } from '../duckdb/part-files';
import { AS_PARQUET, openWorkspace } from './duckdb-backend';
import { newDraft, PARTS } from './layout';
import type { Statements } from './manifest';
import { seal } from './manifest';
import type { DraftFile, News } from './news';
import { compareWithLake } from './news';
import { partNames } from './snapshot';

/** Records wait in the temporary folder until there are this many bytes of them, and then become Parquet. */
const BYTES_TO_A_FILE = 128 * 1024 * 1024;

/** The Parquet files of a part that is being written. */
class PartDraft {
  readonly files: DraftFile[] = [];
  private waiting?: PartFiles;
  private writing = Promise.resolve();
  private turns = 0;

  constructor(
    private readonly database: Database,
    private readonly folder: string,
    private readonly spool: string,
  ) {}

  async add(batch: Batch): Promise<void> {
    this.waiting ??= new PartFiles(fs.mkdtempSync(this.spool + path.sep), ALL_FIELDS);
    this.waiting.add(batch);
    const bytes = [...this.waiting.bytes.values()].reduce((sum, some) => sum + some);
    if (bytes >= BYTES_TO_A_FILE) await this.startWriting();
  }

  async finish(): Promise<void> {
    await this.startWriting();
    await this.writing;
  }

  /** Waits until nothing uses the database. */
  settle(): Promise<void> {
    return this.writing.catch(() => undefined);
  }

  /** DuckDB writes one lot while the next is read. */
  private async startWriting(): Promise<void> {
    await this.writing;
    if (this.waiting) this.writing = this.write(this.waiting, `data_${this.turns++}.parquet`);
    this.waiting = undefined;
    // A failure is reported when the writing is next waited for.
    void this.settle();
  }

  private async write(records: PartFiles, name: string): Promise<void> {
    const accounts: Partial<Record<PartTable, string>> = statedAccounts(records);
    for (const [table, bytes] of records.bytes) {
      if (bytes === 0) continue;
      const file = path.resolve(this.folder, table, name);
      if (!fs.existsSync(path.dirname(file))) fs.mkdirSync(path.dirname(file));
      await this.database.run(
        `COPY (FROM ${accounts[table] ?? records.rowsOf(table)}) TO ${literal(file)} (${AS_PARQUET})`,
      );
      this.files.push({ table, file });
    }
    fs.rmSync(records.folder, { recursive: true });
  }
}

/** Names sort in the order of the imports, even if this machine's clock is behind another's. */
function newPartName(lake: string): string {
  const newest = Number.parseInt(partNames(lake).at(-1) ?? '0', 10);
  return `${Math.max(Date.now(), newest + 1)}-${randomBytes(6).toString('hex')}`;
}

async function fill(draft: PartDraft, batches: AsyncIterable<Batch>): Promise<Statements> {
  const fixtures = new Fixtures();
  const checkpoints: Record<string, string> = {};
  try {
    for await (const batch of batches) {
      await draft.add(batch);
      fixtures.add(batch);
      Object.assign(checkpoints, batch.checkpoints);
    }
    await draft.finish();
  } finally {
    await draft.settle();
  }
  return { fixtures: fixtures.list(), checkpoints };
}

/** Adds the batches to a lake as one part, which appears whole or not at all. */
export async function writePart(lake: string, batches: AsyncIterable<Batch>): Promise<News> {
  const spool = createTemporaryFolder();
  let folder: string | undefined;
  let database: Database | undefined;
  try {
    folder = newDraft(lake);
    fs.mkdirSync(folder);
    database = await openWorkspace();
    const draft = new PartDraft(database, folder, spool);
    const statements = await fill(draft, batches);
    const news = await compareWithLake(database, lake, draft.files);
    await seal(folder, statements);
    fs.mkdirSync(path.join(lake, PARTS), { recursive: true });
    fs.renameSync(folder, path.join(lake, PARTS, newPartName(lake)));
    return news;
  } catch (error) {
    throw storeError(lake, fileError('write', lake, error));
  } finally {
    database?.close();
    if (folder) removeTemporary(folder);
    removeTemporary(spool);
  }
}
