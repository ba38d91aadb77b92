// Scripts that write `"%s"` put quotes around a text without doubling those inside it. The cells before and after
// such a text are sound, so the row's width tells where it ends.

/** Far longer than a row with a tweet in it, and short enough to try every quote as the text's end. */
const LONGEST_LINE = 20_000;
const QUOTED = /"[^"]*(?:""[^"]*)*"/y;

interface SoundCells {
  cells: string[];
  /** Where the first cell that is not sound starts, if there is one. */
  stoppedAt?: number;
}

function soundCellsFrom(start: number, line: string, delimiter: string): SoundCells {
  const cells: string[] = [];
  for (let at = start; at <= line.length;) {
    QUOTED.lastIndex = at;
    const quoted = QUOTED.exec(line)?.[0];
    const next = line.indexOf(delimiter, at + (quoted?.length ?? 0));
    const written = line.slice(at, next < 0 ? line.length : next);
    if (written !== quoted && written.includes('"')) return { cells, stoppedAt: at };
    cells.push(quoted ? quoted.slice(1, -1).replaceAll('""', '"') : written);
    at += written.length + 1;
  }
  return { cells };
}

/** Splits a line into `width` cells, of which one is in quotes and has undoubled quotes inside. */
export function cellsWithLooseQuotes(line: string, delimiter: string, width: number): string[] | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  const { cells: before, stoppedAt: start } = soundCellsFrom(0, line, delimiter);
  if (start === undefined || line[start] !== '"') return undefined;
  for (let end = line.lastIndexOf('"'); end > start; end = line.lastIndexOf('"', end - 1)) {
    if (end + 1 < line.length && line[end + 1] !== delimiter) continue;
    const after = soundCellsFrom(end + 2, line, delimiter);
    if (after.stoppedAt !== undefined) continue;
    const count = before.length + 1 + after.cells.length;
    if (count === width) return [...before, line.slice(start + 1, end), ...after.cells];
    if (count > width) break;
  }
  return undefined;
}
