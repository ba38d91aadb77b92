import { DAY, SECOND } from '../../model/time/units';
import type { Container } from '../files/input';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import type { RowListener } from '../table/csv-parser';
import { titleOf } from '../table/table';
import { TableReader } from '../table/table-reader';
import { readWorkbook, unescapeCell, type Workbook } from './workbook';
import { parseXml, type XmlListener } from './xml';

const MOST_COLUMNS = 16_384;
const LAST_SERIAL = 2_958_465;

/** A spreadsheet holds a date as a count of days, with no zone. */
function dateOf(serial: number, { startsIn1904 }: Workbook): string {
  const first = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const [day, clock] = new Date(first + Math.round((serial * DAY) / SECOND) * SECOND)
    .toISOString()
    .slice(0, 19)
    .split('T');
  return serial < 1 ? clock : Number.isInteger(serial) ? day : `${day} ${clock}`;
}

function cellOf(value: string, { t: type = 'n', s: style }: Record<string, string>, workbook: Workbook): string {
  if (value === '' || type === 'e') return '';
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type !== 'n') return unescapeCell(value);
  const number = Number(value);
  return workbook.isDateStyle[Number(style)] && number >= 0 && number < LAST_SERIAL ? dateOf(number, workbook) : value;
}

function columnOf(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters === undefined
    ? undefined
    : [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function sheetListener(workbook: Workbook, table: RowListener): XmlListener {
  let cells: string[] = [];
  let cell: Record<string, string> = {};
  let value = '';
  let row = 0;
  return {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes;
        value = '';
      } else if (name === 'row') {
        cells = [];
        row = Number(attributes.r) || row + 1;
      }
    },
    close(name, text) {
      if (name === 'v' || name === 't') value += text;
      else if (name === 'row')
        table.row(
          Array.from(cells, (written) => written ?? ''),
          row,
        );
      else if (name === 'c')
        cells[Math.min(columnOf(cell.r) ?? cells.length, MOST_COLUMNS)] = cellOf(value, cell, workbook);
    },
  };
}

/** Reads every sheet that holds tweets, teams or games. */
export async function* readXlsx(zip: Container, sink: Sink): AsyncGenerator<Chunk> {
  const workbook = await readWorkbook(zip, sink.file);
  const isOneOfMany = workbook.sheets.length > 1;
  sink.unit = 'row';
  for (const { title, part } of workbook.sheets) {
    const bytes = zip.entries.get(part)?.();
    if (!bytes) continue;
    const table = new TableReader(sink, {
      format: 'xlsx',
      title: isOneOfMany ? title : titleOf(sink.file),
      isOneOfMany,
      isSparse: true,
    });
    const pieces = parseXml(bytes, sink.file, sheetListener(workbook, table));
    while (!(await pieces.next()).done) yield* sink.drain();
    yield* table.end();
  }
}
