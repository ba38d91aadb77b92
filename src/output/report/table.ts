import { cellText } from '../../model/column';
import { compareNames } from '../../model/text/order';
import { grouped } from '../../model/text/wording';
import { isNumeric, readable } from '../readable';
import { COLUMNS } from './disclosure';
import type { Table, TableColumn } from './document';
import type { Asked, ReportContext } from './report-context';

/** The columns whose numbers are names, and not amounts. */
const NUMBERED = ['community', 'camp', 'group', 'from', 'to', 'part'];
const MOST = { listed: 8, characters: 200 };

interface Layout<Row> extends Pick<Table, 'title' | 'subtitle' | 'colours' | 'shares'> {
  /** The heading of each column that is shown. One with no value in any row is left out. */
  columns: Partial<Record<keyof Row & string, string>>;
  /** The columns that are drawn as bars, on one scale. */
  bars?: (keyof Row & string)[];
  /** The rows are ranked by the first of those. */
  isRanking?: boolean;
}

/** A long list or text, cut to what a cell can hold. */
function clipped(value: unknown): unknown {
  if (Array.isArray(value) && value.length > MOST.listed) {
    return `${value.slice(0, MOST.listed).join(', ')} and ${grouped(value.length - MOST.listed)} more`;
  }
  const characters = typeof value === 'string' ? [...value] : [];
  return characters.length > MOST.characters ? `${characters.slice(0, MOST.characters).join('')}…` : value;
}

/** The order of a tie would tell of the names behind the pseudonyms. */
function byPseudonymInTies<Row>(rows: readonly Row[], rankedBy: keyof Row, name: keyof Row): Row[] {
  return rows.toSorted(
    (a, b) => Number(b[rankedBy]) - Number(a[rankedBy]) || compareNames(String(a[name]), String(b[name])),
  );
}

/** An answer as a table, or nothing if it has no rows. */
export function tableOf<Row>(report: ReportContext, asked: Asked<Row>, layout: Layout<Row>): Table[] {
  const { columns: headings, bars = [], isRanking, ...words } = layout;
  const names = (Object.keys(headings) as (keyof Row & string)[]).filter((name) => headings[name] !== undefined);
  const rows = report.anonymizer && isRanking ? byPseudonymInTies(asked.rows, bars[0], names[0]) : asked.rows;
  const longest = Math.max(Number.MIN_VALUE, ...rows.flatMap((row) => bars.map((name) => Number(row[name]))));

  const columns = names.map((name): TableColumn => {
    const values = rows.map((row) => row[name]);
    const isTime = COLUMNS[name] === 'time';
    const timeText = (value: unknown): unknown =>
      typeof value === 'string' ? report.clock.moment(Date.parse(value)) : value;
    return {
      name,
      heading: isTime ? `${headings[name]} (${report.clock.zone})` : headings[name]!,
      isNumeric: isNumeric(values) && !NUMBERED.includes(name),
      cells: NUMBERED.includes(name) ? values.map(cellText) : readable(values.map(isTime ? timeText : clipped)),
      bars: bars.includes(name) ? values.map((value) => Math.max(0, Number(value)) / longest) : undefined,
    };
  });
  const filled = columns.filter(({ cells }) => cells.some((cell) => cell !== ''));
  if (filled.length === 0) return [];
  return [{ kind: 'table', ...words, columns: filled, notes: asked.warnings, command: asked.command }];
}
