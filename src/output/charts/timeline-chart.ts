import type { TimelineRow } from '../../questions/time/timeline';
import { counted, grouped } from '../../model/text/wording';
import { durationText } from '../../model/time/duration';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';

const HEIGHT = 12;
const WIDEST = 160;
/** So few rows read better as a table with bars. */
const FEWEST_CHARTED = 25;
const EIGHTHS = ' ▁▂▃▄▅▆▇█';
const MARKS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const shortTime = (time: string): string => time.replace('T', ' ').replace(/(:00)?Z$/, '');

function axis(columns: TimelineRow[][]): string {
  const isOneDay = columns[0][0].time.slice(0, 10) === columns[columns.length - 1][0].time.slice(0, 10);
  let line = '';
  for (const [i, [{ time }]] of columns.entries()) {
    const label = `└${shortTime(time).slice(isOneDay ? 11 : 0)}`;
    if (i % (isOneDay ? 10 : 20) === 0 && i >= line.length && i + label.length <= columns.length)
      line = line.padEnd(i) + label;
  }
  return line;
}

/** Columns of tweets over time, with a letter under each event and a key to the letters. */
export const timelineChart: Drawing<TimelineRow> = function* (shown, rows, terminal) {
  if (rows.length < FEWEST_CHARTED) return yield* table(shown, rows, terminal);
  const total = rows.reduce((sum, { tweets }) => sum + tweets, 0);
  const margin = grouped(total).length + 2;
  const perColumn = Math.ceil(rows.length / Math.max(10, Math.min(terminal.width, WIDEST) - margin));
  const columns = Array.from({ length: Math.ceil(rows.length / perColumn) }, (_unset, i) =>
    rows.slice(i * perColumn, (i + 1) * perColumn),
  );
  const heights = columns.map((column) => column.reduce((sum, { tweets }) => sum + tweets, 0));
  const highest = Math.max(1, ...heights);
  const interval = durationText((Date.parse(rows[1].time) - Date.parse(rows[0].time)) * perColumn);
  const period = `${shortTime(rows[0].time)} to ${shortTime(rows[rows.length - 1].time)} UTC`;
  yield `${styled(terminal, 'bold', `Tweets per ${interval}`)}: ${counted(total, 'tweet')}, ${period}\n`;

  for (let level = HEIGHT - 1; level >= 0; level--) {
    const cells = heights.map(
      (tweets) => EIGHTHS[Math.max(0, Math.min(8, Math.ceil((tweets / highest) * HEIGHT * 8) - level * 8))],
    );
    const tick = (level + 1) % (HEIGHT / 2) === 0 ? `${grouped(Math.round((highest * (level + 1)) / HEIGHT))} ┤` : '│';
    yield `${styled(terminal, 'dim', tick.padStart(margin))}${styled(terminal, 'cyan', cells.join('').trimEnd())}\n`;
  }
  const eventful = columns.filter((column) => column.some(({ event }) => event));
  const markOf = (column: TimelineRow[]): string =>
    eventful.includes(column) ? (MARKS[eventful.indexOf(column)] ?? '*') : ' ';
  if (eventful.length > 0)
    yield `${' '.repeat(margin)}${styled(terminal, 'yellow', columns.map(markOf).join('').trimEnd())}\n`;
  yield `${' '.repeat(margin)}${styled(terminal, 'dim', axis(columns))}\n${eventful.length > 0 ? '\n' : ''}`;
  for (const column of eventful) {
    for (const { time, event } of column) {
      if (event) yield `${styled(terminal, 'yellow', markOf(column))}  ${shortTime(time)}  ${oneLine(event)}\n`;
    }
  }
};
