import { TweetgraphError } from '../../model/errors';
import type { QueryResult } from '../engine';
import { columnsIn, rowsIn } from './arrow-rows';
import type { SparkConnection } from './connection';

const NOT_READ_ONLY = 'A query is read-only: give one SELECT statement. To change the store, use import.';

/** Raw and plain literals, quoted names, and comments. */
const QUOTED = /\br'[^']*'|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|--[^\n]*|\/\*.*?\*\//gis;
const QUERY_START = /^[\s(]*(SELECT|WITH|FROM|VALUES|TABLE)\b/i;
/** With these, even a SELECT runs a Java method or a script on the cluster. */
const RUNS_PROGRAMS = /\b(reflect|try_reflect|java_method|identifier)[`"]?\s*\(|\bUSING\s*['"]/i;

/** A statement with its literals emptied and its comments gone. */
const skeletonOf = (sql: string): string =>
  sql.replace(QUOTED, (part) => (/^["`]/.test(part) ? part : part.endsWith("'") && !part.startsWith('-') ? "''" : ' '));

/** The text to send. In brackets, Spark's parser accepts a query and no other statement. */
export function readOnlyStatement(sql: string): string {
  const [, explain = '', query] = /^(\s*EXPLAIN\s+(?:(?:EXTENDED|FORMATTED|COST)\s+)?)?(.*?)[\s;]*$/is.exec(sql)!;
  const skeleton = skeletonOf(query);
  if (/^\s*(MATCH|RETURN|UNWIND)\b/i.test(skeleton))
    throw new TweetgraphError('Spark takes SQL. Cypher needs --db neo4j://…');
  if (!QUERY_START.test(skeleton) || skeleton.includes(';')) throw new TweetgraphError(NOT_READ_ONLY);
  if (RUNS_PROGRAMS.test(skeleton)) throw new TweetgraphError('A query is read-only, and can run no other program.');
  return `${explain}(${query}\n)`;
}

/** A second column of one name becomes `name:1`, as in DuckDB. */
const distinct = (names: readonly string[]): string[] =>
  names.map((name, place) => {
    const earlier = names.slice(0, place).filter((other) => other === name).length;
    return earlier > 0 ? `${name}:${earlier}` : name;
  });

/** `checkSize` hears of the number of rows as it grows. */
export async function runStatement(
  connection: SparkConnection,
  query: string,
  checkSize: (rows: number) => void,
): Promise<QueryResult> {
  const result: QueryResult = { columns: [], rows: [] };
  for await (const batch of connection.execute({ root: { sql: { query } } })) {
    result.columns = distinct(columnsIn(batch));
    for (const row of rowsIn<Record<string, unknown>>(batch, result.columns)) result.rows.push(row);
    checkSize(result.rows.length);
  }
  return result;
}
