import type { Row, Traversal } from '../../model/traversal';
import type { QueryResult } from '../engine';
import type { NumberedPage, NumberedRows } from '../numbered-rows';
import type { Database, Parameters } from './database';
import { DUCKDB } from './dialect';
import { isOutOfMemory, storeError } from './failures';
import { numberedPages, numberedRows } from './numbered';
import { readOnlyQuery } from './read-only-query';
import { canSlice, traverseInSlices } from './slices';
import { toSql } from './to-sql';

/** Each slice takes a pass over the tweets, so few are tried first. */
const SLICES_TRIED = [4, 16];

/** Answers from the schema `store` of a database, whether that is a file's tables or views of a lake. */
export class DuckDbReader {
  readonly dialect = DUCKDB;
  readonly statement = toSql;

  constructor(
    readonly database: Database,
    /** The path that messages name. */
    protected readonly place: string,
  ) {}

  traverse(traversal: Traversal): Promise<Row[]> {
    const { text, parameters } = toSql(traversal);
    let rows = this.rowsApart<Row>(text, parameters as Parameters);
    for (const count of canSlice(traversal) ? SLICES_TRIED : []) {
      rows = rows.catch((error: unknown) => {
        if (!isOutOfMemory(error)) throw error;
        return traverseInSlices(this.database, traversal, count);
      });
    }
    return this.worded(rows);
  }

  async *scan(traversal: Traversal): AsyncGenerator<Row[]> {
    const { text, parameters } = toSql(traversal);
    yield* this.chunks<Row>(text, parameters as Parameters);
  }

  numbered(traversal: Traversal): Promise<NumberedRows> {
    return this.worded(numberedRows(this.database, traversal));
  }

  numberedPages(traversal: Traversal): AsyncGenerator<NumberedPage> {
    return this.wordedStream(numberedPages(this.database, traversal));
  }

  query(text: string): Promise<QueryResult> {
    return readOnlyQuery(this.database, text);
  }

  rows<Shape>(sql: string, parameters?: Parameters): Promise<Shape[]> {
    return this.worded(this.rowsApart<Shape>(sql, parameters));
  }

  chunks<Shape>(sql: string, parameters?: Parameters): AsyncGenerator<Shape[]> {
    return this.wordedStream(this.database.chunks<Shape>(sql, parameters));
  }

  protected worded<Result>(work: Promise<Result>): Promise<Result> {
    return work.catch((error: unknown) => {
      throw storeError(this.place, error);
    });
  }

  /** With a connection each, statements that are asked for together run together. */
  private async rowsApart<Shape>(sql: string, parameters?: Parameters): Promise<Shape[]> {
    const database = await this.database.apart();
    return database.rows<Shape>(sql, parameters).finally(() => database.disconnect());
  }

  private async *wordedStream<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
    try {
      yield* items;
    } catch (error) {
      throw storeError(this.place, error);
    }
  }
}
