import { parseZone } from '../../model/time/parse-zone';
import { inSteps } from '../blocks/read-in-blocks';
import type { Bytes } from '../bytes/peek';
import { counted } from '../faults';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { TableReader } from '../table/table-reader';
import { type SqlListener, SqlSplitter } from './splitter';
import { parseStatement, type SqlColumn } from './statements';
import { cellOf, copiedCells, splitList } from './values';

const SQL_START =
  /^\s*(?:-- (?:MySQL|MariaDB|phpMyAdmin|PostgreSQL|Adminer)\b|\/\*M?!\d|(?:CREATE|DROP|LOCK)\s+(?:TABLE|DATABASE|SCHEMA)|(?:INSERT|REPLACE)\s+(?:IGNORE\s+)?INTO\s|SET\s+[@\w]+(?:\s*=|\s\w+;)|USE\s\S+;|PRAGMA\s\w+|(?:BEGIN|START)(?: TRANSACTION)?;)/i;
const STANDARD_STRINGS = /^(?:PRAGMA |BEGIN TRANSACTION;|-- PostgreSQL|SET standard_conforming_strings)/m;

/** Goes by the first line that is no comment. */
export function isSql(head: string): boolean {
  const lines = head
    .slice(0, 20_000)
    .replace(/^\s*\/\*(?!M?!)[^]*?\*\//, '')
    .split(/[\r\n]+/);
  const first = lines.findIndex((line) => !/^\s*(?:--|#|\\\w|$)/.test(line));
  return lines.slice(0, first < 0 ? undefined : first + 1).some((line) => SQL_START.test(line));
}

interface Target {
  reader: TableReader;
  width?: number;
  /** The columns that are in the dump's own zone. A DATETIME is not: it is stored and dumped as it was written. */
  zoned: number[];
}

/** Sends the rows of a dump to a reader for each of its tables. */
class Dump implements SqlListener {
  readonly targets = new Map<string, Target>();
  private readonly schemas = new Map<string, SqlColumn[]>();
  private target?: Target;
  private zone?: string;
  private isInRoutine = false;

  constructor(
    private readonly sink: Sink,
    private readonly isMysql: boolean,
  ) {}

  statement(text: string, line: number): boolean {
    const statement = parseStatement(text, this.isMysql);
    this.target = undefined;
    if (statement.kind === 'create') this.schemas.set(statement.table, statement.columns);
    else if (statement.kind === 'zone')
      this.zone = parseZone(statement.zone, 0) === undefined ? undefined : statement.zone;
    else if (statement.kind === 'routine') this.isInRoutine = this.isMysql;
    else if (statement.kind === 'unreadable' && !this.isInRoutine)
      this.fault('the statement has rows in a form that cannot be read', line);
    else if (statement.kind === 'delimiter') this.isInRoutine = false;
    else if ('table' in statement && !this.isInRoutine) this.target = this.targetFor(statement.table, statement.names);
    return statement.kind === 'copy';
  }

  tuple(text: string, line: number): void {
    if (this.isInRoutine) return;
    const cells = splitList(text, this.isMysql).map((literal) => cellOf(literal, this.isMysql));
    this.row(cells, line);
  }

  copiedLine(text: string, line: number): void {
    this.row(copiedCells(text), line);
  }

  fault(reason: string, line: number): void {
    this.sink.skip(reason, line);
  }

  private row(cells: string[], line: number): void {
    if (!this.target) return this.fault('the row follows no INSERT that can be read', line);
    const { reader, width = cells.length, zoned } = this.target;
    if (cells.length !== width)
      return this.fault(`the row has ${counted(cells.length, 'value')} for ${counted(width, 'column')}`, line);
    for (const index of zoned) if (cells[index].includes(':')) cells[index] += ` ${this.zone ?? ''}`;
    reader.row(cells, line);
  }

  private targetFor(title: string, listed: string[] | undefined): Target {
    const columns = this.schemas.get(title);
    const names = listed ?? columns?.map(({ name }) => name);
    const key = JSON.stringify([title, names]);
    const isZoned = (name: string): boolean =>
      !!columns?.some((column) => column.name === name && column.type === 'timestamp');
    const target = this.targets.get(key) ?? {
      reader: new TableReader(this.sink, { format: 'SQL dump', title, names, isOneOfMany: true, hasHeader: false }),
      width: names?.length,
      zoned: names?.flatMap((name, index) => (this.zone && isZoned(name) ? index : [])) ?? [],
    };
    this.targets.set(key, target);
    return target;
  }
}

/** Reads a dump of MySQL or MariaDB, or the plain SQL of PostgreSQL or SQLite. */
export async function* readSql(head: string, bytes: Bytes, lineEnd: number, sink: Sink): AsyncGenerator<Chunk> {
  const isMysql = !STANDARD_STRINGS.test(head.slice(0, 2000));
  const dump = new Dump(sink, isMysql);
  const splitter = new SqlSplitter(dump, isMysql, lineEnd);
  sink.format('SQL dump');
  for await (const piece of bytes) yield* inSteps(splitter, piece, sink);
  splitter.end();
  for (const { reader } of dump.targets.values()) yield* reader.end();
}
