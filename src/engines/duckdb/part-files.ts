import fs from 'node:fs';
import path from 'node:path';
import { onFile } from '../../model/errors';
import type { RecordField } from '../../model/records/fields';
import { ITEM_PROPERTIES, partColumnsOf, PartWriter, SEPARATORS, SPELLINGS } from '../../model/records/part';
import type { Batch, PartTable } from '../../model/records/records';
import { collectedIn } from '../../model/records/records';
import { fileArguments, literal } from './file-sql';
import { TABLES } from './schema';

/** DuckDB reads a file this many bytes at a time, unless a row may be longer. */
const LEAST_BUFFER_BYTES = 4 * 1024 * 1024;

function unspelled(cell: string): string {
  const [[, escape]] = SPELLINGS;
  let text = cell;
  for (const [meant, spelling] of SPELLINGS) text = `replace(${text}, ${literal(spelling)}, ${literal(meant)})`;
  return `CASE WHEN contains(${cell}, ${literal(escape[0])}) THEN ${text} ELSE ${cell} END`;
}

function listIn(column: string, type: string): string {
  const items = `string_split("${column}", ${literal(SEPARATORS.item)})`;
  const properties = ITEM_PROPERTIES[column]?.map((name, place) => `'${name}': ${unspelled(`cells[${place + 1}]`)}`);
  if (!properties) return `list_transform(${items}, lambda item: ${unspelled('item')})`;
  const cells = `list_transform(${items}, lambda item: string_split(item, ${literal(SEPARATORS.property)}))`;
  return `list_transform(${cells}, lambda cells: {${properties.join(', ')}})::${type}`;
}

const isList = (type: string): boolean => type.endsWith('[]');

function valueIn(column: string, type: string): string {
  if (isList(type)) return listIn(column, type);
  return type === 'VARCHAR' ? unspelled(`"${column}"`) : `"${column}"`;
}

/** The parts of one import, end to end in a temporary folder. */
export class PartFiles {
  /** For each source, how many of its tweets are collected, duplicates included. */
  readonly collected: number[] = [];
  /** The size of each table so far. */
  readonly bytes = new Map<PartTable, number>();
  private readonly writer: PartWriter;
  private readonly columns: Record<PartTable, readonly string[]>;
  private bufferBytes = LEAST_BUFFER_BYTES;

  constructor(
    readonly folder: string,
    fields: readonly RecordField[],
  ) {
    this.writer = new PartWriter(fields);
    this.columns = partColumnsOf(fields);
    this.append(this.writer.take().tables);
  }

  add(batch: Batch): void {
    this.collected[batch.source] = (this.collected[batch.source] ?? 0) + collectedIn(batch);
    this.writer.add(batch);
    this.append((batch.part ?? this.writer.take()).tables);
  }

  /** SQL for the rows of one table of all the parts. Tweets can be sifted by a table of ids before they are parsed. */
  rowsOf(table: PartTable, ids?: { join: 'SEMI' | 'ANTI'; table: string }): string {
    const types = this.columns[table].map((column) => [column, TABLES[table][column] ?? 'INTEGER']);
    const cells = Object.fromEntries(types.map(([column, type]) => [column, isList(type) ? 'VARCHAR' : type]));
    const file = `read_csv(${fileArguments(this.fileOf(table), cells)},
      auto_detect = false, header = false, delim = ${literal(SEPARATORS.cell)}, quote = '', escape = '', new_line = '\\n',
      buffer_size = ${this.bufferBytes}, max_line_size = ${this.bufferBytes})`;
    const values = types.map(([column, type]) => `${valueIn(column, type)} AS "${column}"`);
    const joined = ids ? `${ids.join} JOIN ${ids.table} other ON other.id = ${unspelled('part.id')}` : '';
    return `(SELECT ${values.join(', ')} FROM ${file} part ${joined})`;
  }

  private fileOf(table: string): string {
    return path.join(this.folder, `${table}.part`);
  }

  private append(tables: Record<PartTable, Uint8Array>): void {
    for (const [table, bytes] of Object.entries(tables) as [PartTable, Uint8Array][]) {
      // No row is longer than the part that holds it.
      this.bufferBytes = Math.max(this.bufferBytes, bytes.length + 1);
      this.bytes.set(table, (this.bytes.get(table) ?? 0) + bytes.length);
      const file = this.fileOf(table);
      onFile('write', file, () => fs.appendFileSync(file, bytes));
    }
  }
}
