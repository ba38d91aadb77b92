import path from 'node:path';
import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { everyChunk } from '../../model/duckdb-stream';
import { messageOf, TweetgraphError } from '../../model/errors';
import { RecordReader } from '../json/record-reader';
import { withoutNan } from '../json/values';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { titleOf } from './table';
import { TableReader } from './table-reader';

const SETTINGS = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false', threads: '1' };

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

async function* rowsOf(connection: DuckDBConnection, sql: string, sink: Sink): AsyncGenerator<string[][]> {
  try {
    for await (const chunk of everyChunk(await connection.stream(sql))) {
      yield chunk.getRows().map((row) => row.map((cell) => String(cell ?? '')));
    }
  } catch (error) {
    const cause = messageOf(error).split('\n')[0];
    throw new TweetgraphError(`${sink.file} is a damaged or cut-off Parquet file (${cause}). Get a whole copy.`);
  }
}

async function* readRows(connection: DuckDBConnection, source: string, sink: Sink): AsyncGenerator<Chunk> {
  const columns: string[][] = [];
  for await (const rows of rowsOf(connection, `DESCRIBE FROM ${source}`, sink)) columns.push(...rows);
  // Nested columns are most likely an API's own objects, which the readers of JSON know.
  const records = columns.some(([, type]) => /^STRUCT.*\)$/s.test(type)) ? new RecordReader(sink) : undefined;
  const table = new TableReader(sink, {
    format: 'Parquet',
    title: titleOf(sink.file),
    names: columns.map(([name]) => name),
  });
  const cells = columns.map(
    ([name, type]) => `${/\]$|^MAP/.test(type) ? `to_json(${quoted(name)})` : quoted(name)}::VARCHAR`,
  );
  const sql = `SELECT ${records ? 'to_json(parquet_row)::VARCHAR' : cells.join()} FROM ${source} AS parquet_row`;
  let line = 0;
  for await (const rows of rowsOf(connection, sql, sink)) {
    for (const row of rows) {
      sink.line = ++line;
      if (!records) table.row(row, line);
      else if (!records.readText(withoutNan(row[0]))) sink.skip('it cannot be read as JSON');
    }
    yield* sink.drain();
  }
  yield* (records ?? table).end();
}

export async function* readParquet(file: string, sink: Sink): AsyncGenerator<Chunk> {
  // DuckDB would expand these as a glob.
  const exact = path.resolve(file).replace(/[[*?]/g, '[$&]').replaceAll("'", "''");
  const instance = await DuckDBInstance.create(':memory:', SETTINGS);
  const connection = await instance.connect();
  sink.unit = 'row';
  sink.format('Parquet');
  try {
    await connection.run("SET TimeZone = 'UTC'");
    yield* readRows(connection, `read_parquet('${exact}', binary_as_string = true, hive_partitioning = false)`, sink);
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}
