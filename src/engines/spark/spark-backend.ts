import fs from 'node:fs';
import path from 'node:path';
import type { RecordBatch } from 'apache-arrow';
import { TweetgraphError } from '../../model/errors';
import { SECOND } from '../../model/time/units';
import type { Row, Traversal } from '../../model/traversal';
import type { QueryResult, Statement } from '../engine';
import type { LakeBackend, ParquetFiles } from '../lake/backend';
import type { NumberedPage, NumberedRows } from '../numbered-rows';
import type { Scratchpad } from '../sql/numbered';
import { numberedPages, numberedRows } from '../sql/numbered';
import { toSql } from '../sql/to-sql';
import { viewsOf } from '../sql/views';
import type { SparkOptions } from '../store-options';
import { DEFAULT_WAIT_SECONDS } from '../store-options';
import type { SparkAddress } from './address';
import { sparkAddress } from './address';
import { numbersIn, rowsIn } from './arrow-rows';
import { SparkConnection } from './connection';
import { schemaOf, SPARK } from './dialect';
import { connectionError, isCallFailure, JobFailure, jobError, reasonOf, unseenFolder } from './failures';
import { checkEdges, checkRows, MOST_EDGES_AT_ONCE, MOST_HELD } from './limits';
import type { KeptRows, Plan, Relation } from './protocol';
import { readOnlyStatement, runStatement } from './read-only-query';

const VIEWS = viewsOf(SPARK);

const sql = (query: string): Relation => ({ sql: { query } });

/** A Spark cluster, on a lake's files. The lake's tables are temporary views of one session. */
export class SparkBackend implements LakeBackend {
  readonly dialect = SPARK;
  readonly limits = { ...MOST_HELD, edgesAtOnce: MOST_EDGES_AT_ONCE };
  private scratchpads = 0;
  private readiedForQueries?: Promise<unknown>;

  private constructor(
    private readonly connection: SparkConnection,
    private readonly address: SparkAddress,
    private readonly lake: string,
    /** The cluster's name for the lake. */
    private readonly folder: string,
  ) {}

  static async open(lake: string, options: SparkOptions & { spark: string; wait?: number }): Promise<SparkBackend> {
    const address = sparkAddress(options.spark);
    const timeout = (options.wait || DEFAULT_WAIT_SECONDS) * SECOND;
    const connection = await SparkConnection.open(address, timeout, options.onTasks).catch((error: unknown) => {
      throw connectionError(address, error);
    });
    // A path with no scheme would be looked for in the cluster's own file system, such as HDFS.
    const folder = options.sparkPath ?? `file:${path.resolve(lake).replaceAll(path.sep, '/')}`;
    return new SparkBackend(connection, address, lake, folder.replace(/\/+$/, ''));
  }

  defineFiles(name: string, { paths, columns }: ParquetFiles): Promise<void> {
    // Spark would expand these characters as a glob.
    const exact = paths.map((file) => `${this.folder}/${file}`.replace(/[\\{}[\]*?]/g, '\\$&'));
    // This option keeps Spark from taking folders such as year=2015 for columns.
    const options = { recursiveFileLookup: 'true' };
    const dataSource = { format: 'parquet', schema: schemaOf(columns), options, paths: exact };
    return this.define(SPARK.table(name), { read: { dataSource } });
  }

  defineView(name: string, select: string): Promise<void> {
    return this.define(SPARK.table(name), sql(select));
  }

  async defineKept(name: string, select: string): Promise<void> {
    await this.keep(SPARK.table(name), select);
  }

  async writeParquet(select: string, folder: string, partitioningColumns: readonly string[]): Promise<void> {
    const place = `${this.folder}/${folder}`;
    await this.run({
      command: { writeOperation: { input: sql(select), source: 'parquet', path: place, partitioningColumns } },
    });
    // A cluster that has a copy of the lake, and not the lake itself, reads well and then writes into that copy.
    if (!fs.existsSync(path.join(this.lake, folder)))
      throw new TweetgraphError(unseenFolder(this.address.server, this.folder));
  }

  statement(traversal: Traversal): Statement {
    return toSql(SPARK, traversal);
  }

  async traverse(traversal: Traversal): Promise<Row[]> {
    return this.rows<Row>(this.statement(traversal).text);
  }

  scan(traversal: Traversal): AsyncGenerator<Row[]> {
    return this.chunks<Row>(this.statement(traversal).text);
  }

  numbered(traversal: Traversal): Promise<NumberedRows> {
    return numberedRows(this.scratchpad(), traversal, (size) => checkEdges(size, this.limits.edges));
  }

  numberedPages(traversal: Traversal): AsyncGenerator<NumberedPage> {
    return numberedPages(this.scratchpad(), traversal);
  }

  async rows<Shape>(select: string): Promise<Shape[]> {
    const rows: Shape[] = [];
    for await (const chunk of this.chunks<Shape>(select)) {
      for (const row of chunk) rows.push(row);
      checkRows(rows.length, this.limits.rows);
    }
    return rows;
  }

  async *chunks<Shape>(select: string): AsyncGenerator<Shape[]> {
    for await (const batch of this.batches(select)) yield rowsIn<Shape>(batch);
  }

  async query(text: string): Promise<QueryResult> {
    const statement = readOnlyStatement(text);
    this.readiedForQueries ??= Promise.all(
      Object.entries(VIEWS).map(([name, select]) => this.define(name, sql(select))),
    );
    await this.readiedForQueries;
    try {
      return await runStatement(this.connection, statement, (rows) => checkRows(rows, this.limits.rows));
    } catch (error) {
      const worded = this.worded(error);
      if (!(worded instanceof JobFailure) || !isCallFailure(error)) throw worded;
      // What follows Spark's first line is its plan, or the statement again.
      const reason = reasonOf(error).split('\n')[0];
      const tables = `The tables are ${Object.keys(VIEWS).join(', ')}.`;
      throw new TweetgraphError(`The query failed. ${reason}\n${tables}`, { cause: error });
    }
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private scratchpad(): Scratchpad {
    const number = ++this.scratchpads;
    const kept = new Map<string, KeptRows>();
    return {
      dialect: SPARK,
      mostRowsAtOnce: this.limits.edgesAtOnce,
      keep: async (name, select) => {
        const table = SPARK.table(`${name}${number}`);
        kept.set(table, await this.keep(table, select));
        return table;
      },
      rows: (select) => this.rows(select),
      lists: async (table, columns) => {
        const lists = columns.map((): string[] => []);
        for await (const rows of this.chunks<Record<string, string>>(
          `SELECT ${columns.join(', ')} FROM ${table} ORDER BY n`,
        ))
          for (const row of rows) columns.forEach((column, place) => lists[place].push(row[column]));
        return lists;
      },
      numbers: (select) => this.numbers(select),
      discard: async () => {
        const plans = [...kept].flatMap(([table, relation]): Plan[] => [
          { root: sql(`DROP VIEW ${table}`) },
          { command: { removeCachedRemoteRelationCommand: { relation } } },
        ]);
        // If these fail, the end of the session frees the rows.
        await Promise.allSettled(plans.map((plan) => this.run(plan)));
      },
    };
  }

  private async *numbers(select: string): AsyncGenerator<Record<string, Float64Array>> {
    for await (const batch of this.batches(select)) yield numbersIn(batch);
  }

  private async *batches(select: string): AsyncGenerator<RecordBatch> {
    try {
      for await (const batch of this.connection.execute({ root: sql(select) })) if (batch.numRows > 0) yield batch;
    } catch (error) {
      throw this.worded(error);
    }
  }

  private async keep(name: string, select: string): Promise<KeptRows> {
    const kept = await this.connection.keep(sql(select)).catch((error: unknown) => {
      throw this.worded(error);
    });
    await this.define(name, { cachedRemoteRelation: kept });
    return kept;
  }

  private define(name: string, input: Relation): Promise<void> {
    return this.run({ command: { createDataframeView: { input, name, replace: true } } });
  }

  private run(plan: Plan): Promise<void> {
    return this.connection.run(plan).catch((error: unknown) => {
      throw this.worded(error);
    });
  }

  private worded(error: unknown): unknown {
    return jobError(this.address, this.folder, error);
  }
}
