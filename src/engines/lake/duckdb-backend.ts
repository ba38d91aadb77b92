import fs from 'node:fs';
import path from 'node:path';
import { Database, IN_MEMORY } from '../duckdb/database';
import { DUCKDB } from '../duckdb/dialect';
import { DuckDbReader } from '../duckdb/duckdb-reader';
import { exactly, literal, readParquet } from '../duckdb/file-sql';
import { CREATE_VIEWS } from '../duckdb/schema';
import type { QueryResult } from '../engine';
import { columnList } from '../sql/dialect';
import type { LakeBackend, ParquetFiles } from './backend';

/** Whole row groups are put together in memory, one for each thread, so those of long texts are kept small. */
export const AS_PARQUET = "FORMAT parquet, ROW_GROUP_SIZE_BYTES '48MB'";

/**
 * Keeps the whole process near 2 GB. With much less, a lake of 100 million tweets cannot be compacted, nor ranked in one
 * pass: a ranking joins all the accounts twice in one statement.
 */
const BACKEND_MEMORY_MB = 1300;

/** Opens a database in memory, for work on a lake's files. */
export async function openWorkspace(leastMemoryMb?: number): Promise<Database> {
  const database = await Database.open(IN_MEMORY, 'write', leastMemoryMb);
  // A lake's files never change, so each footer is read once. The system caches the rest, outside our memory.
  await database.run(`
    CREATE SCHEMA store; SET GLOBAL TimeZone = 'UTC';
    SET GLOBAL parquet_metadata_cache = true; SET GLOBAL enable_external_file_cache = false`);
  return database;
}

/** DuckDB, in this process, on a lake's files. */
export class DuckDbBackend extends DuckDbReader implements LakeBackend {
  private readonly files: string[] = [];
  private readiedForQueries?: Promise<void>;

  static async open(this: void, lake: string): Promise<DuckDbBackend> {
    return new DuckDbBackend(await openWorkspace(BACKEND_MEMORY_MB), lake);
  }

  async defineFiles(name: string, { paths, columns }: ParquetFiles): Promise<void> {
    const files = paths.map((file) => path.resolve(this.place, file));
    for (const file of files) this.files.push(file);
    await this.defineView(name, `SELECT ${columnList(Object.keys(columns))} FROM ${readParquet(files)}`);
  }

  defineView(name: string, select: string): Promise<void> {
    return this.run(`CREATE VIEW ${DUCKDB.table(name)} AS ${select}`);
  }

  defineKept(name: string, select: string): Promise<void> {
    return this.run(`CREATE TABLE ${DUCKDB.table(name)} AS ${select}`);
  }

  async writeParquet(select: string, folder: string, partitionBy: readonly string[]): Promise<void> {
    const place = path.resolve(this.place, folder);
    fs.mkdirSync(place);
    const destination =
      partitionBy.length > 0
        ? `${literal(place)} (${AS_PARQUET}, PARTITION_BY (${columnList(partitionBy)}))`
        : `${literal(path.join(place, 'data_0.parquet'))} (${AS_PARQUET})`;
    await this.run(`COPY (${select}) TO ${destination}`);
  }

  override async query(text: string): Promise<QueryResult> {
    // DuckDB checks both the pattern that names a file and the file that it finds.
    const allowed = this.files.flatMap((file) => [exactly(file), literal(file)]);
    this.readiedForQueries ??= this.run(`${CREATE_VIEWS}; SET allowed_paths = [${allowed.join(', ')}]`);
    await this.readiedForQueries;
    return super.query(text);
  }

  async close(): Promise<void> {
    this.database.close();
  }

  private async run(sql: string): Promise<void> {
    const database = await this.database.apart();
    await this.worded(database.run(sql)).finally(() => database.disconnect());
  }
}
