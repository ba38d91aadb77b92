import type { Plan, ResultSummary } from 'neo4j-driver';
import neo4j from 'neo4j-driver';
import { OWN_LABEL } from '../../../graph-schema/constraints';
import { codeOf, messageOf, TweetgraphError } from '../../model/errors';
import type { QueryResult } from '../engine';
import type { Server } from './server';

const NOT_READ_ONLY = 'A query is read-only: give one statement that only reads. To change the store, use import.';

/** The server counts these as reading. */
const REACHING_OUT = /^(LoadCSV|TerminateTransactions)/;
/** The server counts all its own procedures as changing it. These only describe it. */
const DESCRIBING = /^dbms\.(components|info|showCurrentUser)\(/;
/** What may stand before PROFILE: space, comments, and CYPHER with its version and options. */
const BEFORE_PROFILE = /\s|\/\/[^\r\n]*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/|CYPHER\b|\d+\b|[a-z]+\s*=\s*\w+\b/;
const PROFILE = new RegExp(`^((?:${BEFORE_PROFILE.source})*)PROFILE\\b`, 'i');
const BOOKKEEPING = ['rank', 'stated', 'sightings', 'sortLabel'];

const reachesOut = ({ operatorType, children }: Plan): boolean =>
  REACHING_OUT.test(operatorType) || children.some(reachesOut);

/** Each procedure that a plan calls, as its name and arguments. */
function callsIn({ operatorType, arguments: details, children }: Plan): string[] {
  const below = children.flatMap(callsIn);
  return operatorType.startsWith('ProcedureCall') ? [details.Details, ...below] : below;
}

function onlyReads({ queryType, plan }: ResultSummary): boolean {
  if (queryType === 'r') return true;
  const calls = plan ? callsIn(plan) : [];
  return queryType === 's' && calls.length > 0 && calls.every((call) => DESCRIBING.test(call));
}

/** The statement that gives a query's plan. PROFILE cannot go with EXPLAIN, and spaces keep an error's column right. */
const explained = (text: string): string => `EXPLAIN\n${text.replace(PROFILE, `$1${' '.repeat('PROFILE'.length)}`)}`;

const plainEntries = (entries: [string, unknown][]): Record<string, unknown> =>
  Object.fromEntries(entries.map(([name, value]) => [name, toPlain(value)]));

/** Counts become numbers, while an integer too long for one stays exact as text. A node is its properties. */
function toPlain(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint') return toPlain(neo4j.int(value));
  if (typeof value !== 'object' || value === null) return value;
  if (neo4j.isInt(value)) return value.inSafeRange() ? value.toNumber() : value.toString();
  if (Array.isArray(value)) return value.map(toPlain);
  if (ArrayBuffer.isView(value)) return Array.from(value as Int8Array);
  if (neo4j.isVector(value)) return [...value.asTypedArray()].map(toPlain);
  if (neo4j.isUUID(value) || neo4j.isUnsupportedType(value)) return value.toString();
  if (neo4j.isNode(value)) {
    const hidden = value.labels.includes(OWN_LABEL) ? BOOKKEEPING : [];
    return plainEntries(Object.entries(value.properties).filter(([name]) => !hidden.includes(name)));
  }
  if (neo4j.isRelationship(value)) return { type: value.type, ...plainEntries(Object.entries(value.properties)) };
  if (neo4j.isPath(value)) {
    return toPlain([value.start, ...value.segments.flatMap(({ relationship, end }) => [relationship, end])]);
  }
  const isTime = [neo4j.isDateTime, neo4j.isLocalDateTime, neo4j.isDate, neo4j.isTime, neo4j.isLocalTime].some((is) =>
    is(value),
  );
  if (!isTime && !neo4j.isDuration(value)) return plainEntries(Object.entries(value));
  return (value as { toString(): string })
    .toString()
    .replace(/(\.\d{3})0{6}/, '$1')
    .replace(/\.000(?!\d)/, '');
}

/** Runs a user's Cypher. Its plan is checked first, the server holds it to reading, and it is rolled back. */
export function readOnlyQuery(server: Server, text: string): Promise<QueryResult> {
  return server.inSession('READ', async (session) => {
    const transaction = await session.beginTransaction();
    try {
      const { summary } = await transaction.run(explained(text));
      if (!onlyReads(summary)) throw new TweetgraphError(NOT_READ_ONLY);
      if (summary.plan && reachesOut(summary.plan)) {
        throw new TweetgraphError('A query is read-only, and can reach nothing but the graph.');
      }
      const result = transaction.run(text);
      const [columns, { records }] = await Promise.all([result.keys(), result]);
      return { columns, rows: records.map((record) => plainEntries(Object.entries(record.toObject()))) };
    } catch (error) {
      const code = codeOf(error) ?? '';
      if (/AccessMode|ForbiddenDueToTransactionType/.test(code)) throw new TweetgraphError(NOT_READ_ONLY);
      if (!/^Neo\.(Client|Database)Error\.(Statement|Procedure)\./.test(code)) throw error;
      // The server counts the line that was put in front.
      const message = messageOf(error).replace(
        /\(line (\d+), column (\d+) \(offset: \d+\)\)/,
        (_place, line: string, column: string) => `(line ${Math.max(1, Number(line) - 1)}, column ${column})`,
      );
      const hint = /^\s*(SELECT|FROM)\b/i.test(text) ? '\nThis store takes Cypher. SQL needs a DuckDB store.' : '';
      throw new TweetgraphError(`The query failed. ${message}${hint}`, { cause: error });
    }
  });
}
