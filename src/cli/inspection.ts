import { groupBy } from '../model/lists/group-by';
import { oneLine } from '../output/inert';
import type { Drawing } from '../output/render';
import { table } from '../output/table';
import { styled, type Terminal } from '../output/terminal';
import { clipped } from '../output/width';
import type { InspectRow } from '../session/inspect';

const EXAMPLE_WIDTH = 24;
const NARROWEST_REASON = 30;

const isRecord = ({ field }: InspectRow): boolean => /^(?:tweet|edge) \d/.test(field ?? '');

/** Lines of at most `width` characters, unless one word is longer. */
function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

function* indented(text: string, { width }: Terminal): Generator<string, void> {
  for (const line of wrapped(text, Math.min(width, 120) - 2)) yield `  ${line}\n`;
}

/** A table whose reasons run on to further lines, since they are what it is for. */
function* fieldTable(rows: InspectRow[], terminal: Terminal): Generator<string, void> {
  const widest = (name: 'field' | 'column'): number =>
    Math.max(name.length, ...rows.map((row) => row[name]?.length ?? 0));
  const reasonWidth = Math.max(
    NARROWEST_REASON,
    terminal.width - widest('field') - widest('column') - EXAMPLE_WIDTH - 6,
  );
  const lines = rows.flatMap(({ field, column, example, reason }) => {
    const [first, ...others] = wrapped(reason, reasonWidth);
    return [
      { field, column, example: clipped(oneLine(example ?? ''), EXAMPLE_WIDTH), reason: first },
      ...others.map((line) => ({ field: '', column: '', example: '', reason: line })),
    ];
  });
  yield* table(['field', 'column', 'example', 'reason'], lines, { ...terminal, width: Infinity });
}

function* otherColumns(heading: string, rows: InspectRow[], terminal: Terminal): Generator<string, void> {
  const isRefused = ({ reason }: InspectRow): boolean => reason.startsWith('not the');
  const others = rows
    .filter((row) => !isRefused(row))
    .map(({ column, attribute }) => (attribute ?? column) || '(no name)');
  yield `\n${styled(terminal, 'bold', heading)}\n`;
  for (const { column, reason } of rows.filter(isRefused)) yield* indented(`${column} is ${reason}.`, terminal);
  if (others.length > 0) yield* indented(others.join(', '), terminal);
}

function* oneFile(rows: InspectRow[], terminal: Terminal): Generator<string, void> {
  yield `${styled(terminal, 'bold', oneLine(rows[0].file))}: ${rows[0].format}\n`;
  const fields = rows.filter((row) => row.field !== null && !isRecord(row));
  const others = rows.filter(({ field, column }) => field === null && column !== null);
  if (fields.length > 0) yield* ['\n', ...fieldTable(fields, terminal)];
  const kept = others.filter(({ attribute }) => attribute !== undefined);
  const unused = others.filter(({ attribute }) => attribute === undefined);
  if (kept.length > 0) yield* otherColumns('Attributes', kept, terminal);
  if (unused.length > 0) yield* otherColumns('Unused columns', unused, terminal);
  for (const row of rows) {
    if (row.field === null && row.column === null) yield* indented(row.reason, terminal);
    if (!isRecord(row)) continue;
    yield `\n${styled(terminal, 'bold', row.field ?? '')}\n`;
    if (row.example !== null) yield* indented(row.example, terminal);
    yield* indented(row.reason, terminal);
  }
}

/** Each file in turn: its fields, its other columns and its first records. */
export const inspection: Drawing<InspectRow> = function* (_columns, rows, terminal) {
  const files = groupBy(rows, ({ file }) => file);
  for (const [index, own] of [...files.values()].entries()) {
    if (index > 0) yield '\n';
    yield* oneFile(own, terminal);
  }
};
