import os from 'node:os';
import path from 'node:path';
import type { DuckDBConnection, DuckDBDataChunk, DuckDBType, DuckDBValue } from '@duckdb/node-api';
import { DuckDBInstance, LIST, listValue, VARCHAR } from '@duckdb/node-api';
import duckdb from '@duckdb/node-bindings';
import { everyChunk } from '../../model/duckdb-stream';
import { removeTemporary, temporaryPath } from '../../model/temporary-files';
import type { Value } from '../../model/traversal';
import { DUCKDB } from './dialect';
import { literal } from './file-sql';

export type Parameters = Record<string, Value | readonly string[]>;

const SETTINGS = {
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  preserve_insertion_order: 'false',
};

/** Left to itself DuckDB names a database after its file, and in store.duckdb the schema `store` would be ambiguous. */
const CATALOG = 'collection';

export const IN_MEMORY = Symbol('in memory');

/** DuckDB spills to disk beyond its limit. Each thread needs room of its own to work in. */
const DEFAULT_MEMORY_MB = { least: 750, perThread: 250 };
const MOST_THREADS = 4;

function bound(parameters: Parameters): [Record<string, DuckDBValue>, Record<string, DuckDBType>] {
  const values: Record<string, DuckDBValue> = {};
  const types: Record<string, DuckDBType> = {};
  for (const [name, value] of Object.entries(parameters)) {
    if (typeof value === 'object' && value !== null) {
      values[name] = listValue(value);
      types[name] = LIST(VARCHAR);
    } else values[name] = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  }
  return [values, types];
}

// Rows travel as JSON, which is quicker than converting value by value.
const asJson = (sql: string): string => `SELECT to_json(answer)::VARCHAR FROM (${sql}) AS answer`;
const parsed = <Shape>(chunk: DuckDBDataChunk): Shape[] =>
  JSON.parse(`[${chunk.getColumnValues(0).join(',')}]`) as Shape[];

function doublesIn({ chunk, rowCount }: DuckDBDataChunk, column: number): Float64Array {
  const doubles = new Float64Array(rowCount);
  const bytes = duckdb.vector_get_data(duckdb.data_chunk_get_vector(chunk, column), doubles.byteLength);
  new Uint8Array(doubles.buffer).set(bytes);
  return doubles;
}

/** One connection to one DuckDB file. */
export class Database {
  readonly dialect = DUCKDB;

  private constructor(
    private readonly instance: DuckDBInstance,
    readonly connection: DuckDBConnection,
    private readonly spillFolder: string,
  ) {}

  static async open(
    file: string | typeof IN_MEMORY,
    access: 'read' | 'write',
    leastMemoryMb = DEFAULT_MEMORY_MB.least,
  ): Promise<Database> {
    const spillFolder = temporaryPath();
    const memory = process.env.TWEETGRAPH_MEMORY;
    const threads = Math.min(os.availableParallelism(), memory ? Infinity : MOST_THREADS);
    const instance = await DuckDBInstance.create(':memory:', {
      ...SETTINGS,
      temp_directory: spillFolder,
      memory_limit: memory || `${Math.max(leastMemoryMb, DEFAULT_MEMORY_MB.perThread * threads)}MB`,
      threads: String(threads),
    });
    const database = new Database(instance, await instance.connect(), spillFolder);
    const place = literal(file === IN_MEMORY ? ':memory:' : path.resolve(file));
    try {
      await database.run(
        `ATTACH ${place} AS ${CATALOG} (TYPE duckdb, READ_${access === 'read' ? 'ONLY' : 'WRITE'}); USE ${CATALOG}`,
      );
    } catch (error) {
      database.close();
      throw error;
    }
    return database;
  }

  /** Runs statements, and gives the number of rows that the last one changed. */
  async run(sql: string, parameters?: Parameters): Promise<number> {
    return (await (parameters ? this.connection.run(sql, ...bound(parameters)) : this.connection.run(sql))).rowsChanged;
  }

  async rows<Shape>(sql: string, parameters: Parameters = {}): Promise<Shape[]> {
    const result = await this.connection.run(asJson(sql), ...bound(parameters));
    return Array.from({ length: result.chunkCount }, (_unset, i) => parsed<Shape>(result.getChunk(i))).flat();
  }

  async isEmpty(table: string): Promise<boolean> {
    return (await this.rows(`SELECT 1 FROM ${table} LIMIT 1`)).length === 0;
  }

  async dropTables(...tables: string[]): Promise<void> {
    await this.run(tables.map((table) => `DROP TABLE IF EXISTS temp.${table}`).join('; '));
  }

  /** A query's rows a chunk at a time, in bounded memory. */
  async *chunks<Shape>(sql: string, parameters: Parameters = {}): AsyncGenerator<Shape[]> {
    // A connection streams one result at a time, and a second query would end this one silently.
    const { connection } = await this.apart();
    try {
      const result = await connection.stream(asJson(sql), ...bound(parameters));
      for await (const chunk of everyChunk(result)) yield parsed<Shape>(chunk);
    } finally {
      connection.closeSync();
    }
  }

  /**
   * A query's columns a chunk at a time, which must all be of type DOUBLE and hold no null. Nothing else may use the
   * connection meanwhile.
   */
  async *numbers(sql: string): AsyncGenerator<Record<string, Float64Array>> {
    const result = await this.connection.stream(sql);
    for await (const chunk of everyChunk(result)) {
      const columns = result.columnNames().map((name, place) => [name, doublesIn(chunk, place)] as const);
      // Frees its values now, and not when the chunk is collected.
      chunk.reset();
      yield Object.fromEntries(columns);
    }
  }

  /** Writes all that the database holds into a new file. */
  async copyTo(file: string): Promise<void> {
    await this.run(
      `ATTACH ${literal(file)} AS duplicate (TYPE duckdb); COPY FROM DATABASE ${CATALOG} TO duplicate; DETACH duplicate`,
    );
  }

  /** The same database on a connection of its own, which `disconnect` ends. */
  async apart(): Promise<Database> {
    const connection = await this.instance.connect();
    await connection.run(`USE ${CATALOG}`);
    return new Database(this.instance, connection, this.spillFolder);
  }

  disconnect(): void {
    this.connection.closeSync();
  }

  close(): void {
    this.connection.closeSync();
    this.instance.closeSync();
    removeTemporary(this.spillFolder);
  }
}
