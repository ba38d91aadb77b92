import type { DuckDBValueConverter, Json } from '@duckdb/node-api';
import { DuckDBTypeId, JSDuckDBValueConverter, JsonDuckDBValueConverter, StatementType } from '@duckdb/node-api';
import { messageOf, TweetgraphError } from '../../model/errors';
import { iso } from '../../model/time/iso';
import type { QueryResult } from '../engine';
import type { Database } from './database';
import { VIEW_NAMES } from './schema';

/** EXPLAIN ANALYZE runs its statement, so that too must be a SELECT. */
const EXPLAIN = /^\s*EXPLAIN\s+(?:ANALY[SZ]E\s+|\((?:\s*(?:FORMAT\s+\w+|ANALY[SZ]E)\s*,?)+\))?/i;
const INSTANTS = [
  DuckDBTypeId.TIMESTAMP,
  DuckDBTypeId.TIMESTAMP_TZ,
  DuckDBTypeId.TIMESTAMP_MS,
  DuckDBTypeId.TIMESTAMP_S,
];

/** Counts become numbers, while an integer too long for one, such as a tweet's id, stays exact as text. */
const toPlain: DuckDBValueConverter<Json> = (value, type, converter) => {
  if (value === null) return null;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (type.typeId === DuckDBTypeId.DECIMAL) return Number(String(value));
  if (!INSTANTS.includes(type.typeId)) return JsonDuckDBValueConverter(value, type, converter);
  const instant = Number(JSDuckDBValueConverter(value, type, JSDuckDBValueConverter));
  return Number.isNaN(instant) ? String(value) : iso(instant);
};

const NOT_READ_ONLY = 'A query is read-only: give one SELECT statement. To change the store, use import.';

/** Runs a user's SQL, which can neither change the store nor reach any other file. */
export async function readOnlyQuery(database: Database, sql: string): Promise<QueryResult> {
  await database.run(`SET enable_external_access = false; SET TimeZone = 'UTC'; BEGIN TRANSACTION READ ONLY`);
  try {
    const statements = await database.connection.extractStatements(sql.replace(EXPLAIN, ''));
    if (statements.count !== 1) throw new TweetgraphError(NOT_READ_ONLY);
    const statement = await statements.prepare(0);
    if (statement.statementType !== StatementType.SELECT) throw new TweetgraphError(NOT_READ_ONLY);
    const result = await database.connection.run(sql);
    return { columns: result.deduplicatedColumnNames(), rows: await result.convertRowObjects(toPlain) };
  } catch (error) {
    const message = messageOf(error)
      .replace(/^Failed to extract statements: /, '')
      .trim();
    if (/read-only|Can only (update|delete from) base table|is not an table|Permission Error/.test(message)) {
      throw new TweetgraphError(
        message.includes('Permission') ? 'A query is read-only, and can reach no other file.' : NOT_READ_ONLY,
      );
    }
    const hint = /^\s*(MATCH|RETURN|UNWIND)\b/i.test(sql)
      ? 'This store takes SQL. Cypher needs --db neo4j://…'
      : `The tables are ${VIEW_NAMES.join(', ')}.`;
    throw new TweetgraphError(`The query failed. ${message}\n${hint}`, { cause: error });
  } finally {
    await database.run('ROLLBACK');
  }
}
