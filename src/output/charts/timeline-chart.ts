import { median } from '../../analysis/median';
import type { TimelineRow } from '../../questions/time/timeline';
import { counted, grouped } from '../../model/text/wording';
import { durationText } from '../../model/time/duration';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';
import { clipped } from '../width';

const HEIGHT = 12;
const WIDEST = 160;
/** So few rows read better as a table with bars. */
const FEWEST_CHARTED = 25;
const MOST_SPIKES_MARKED = 26;
const EIGHTHS = ' ▁▂▃▄▅▆▇█';
const NOT_COLLECTED = '·';
const MARKS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const shortTime = (time: string): string => time.replace('T', ' ').replace(/(:00)?Z$/, '');

const tweetsIn = (rows: readonly TimelineRow[]): number => rows.reduce((sum, { tweets }) => sum + (tweets ?? 0), 0);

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

/** The rows with an event, and the busiest of those with a spike. */
function labelledRows(rows: readonly TimelineRow[]): Set<TimelineRow> {
  // A spike that starts late in its interval has most of its tweets in the next.
  const spiking = rows.flatMap((row, i) =>
    row.spike ? { row, tweets: (row.tweets ?? 0) + (rows.at(i + 1)?.tweets ?? 0) } : [],
  );
  const busiest = spiking.sort((a, b) => b.tweets - a.tweets).slice(0, MOST_SPIKES_MARKED);
  return new Set([...rows.filter(({ event }) => event), ...busiest.map(({ row }) => row)]);
}

/** Columns of tweets over time, with a letter under each event or spike, and a key to the letters. */
export const timelineChart: Drawing<TimelineRow> = function* (shown, rows, terminal) {
  if (rows.length < FEWEST_CHARTED) return yield* table(shown, rows, terminal);
  const total = tweetsIn(rows);
  const margin = grouped(total).length + 2;
  const perColumn = Math.ceil(rows.length / Math.max(10, Math.min(terminal.width, WIDEST) - margin));
  const columns = Array.from({ length: Math.ceil(rows.length / perColumn) }, (_unset, i) =>
    rows.slice(i * perColumn, (i + 1) * perColumn),
  );
  const heights = columns.map(tweetsIn);
  const isUnknown = columns.map((column) => column.every(({ tweets }) => tweets === null));
  const highest = Math.max(1, ...heights);
  // An interval in which the clocks change is longer or shorter than the rest.
  const lengths = rows.slice(1, 4).map(({ time }, i) => Date.parse(time) - Date.parse(rows[i].time));
  const interval = durationText(median(lengths) * perColumn);
  const period = `${shortTime(rows[0].time)} to ${shortTime(rows[rows.length - 1].time)} UTC`;
  yield `${styled(terminal, 'bold', `Tweets per ${interval}`)}: ${counted(total, 'tweet')}, ${period}\n`;

  for (let level = HEIGHT - 1; level >= 0; level--) {
    const cells = heights.map((tweets, column) => {
      if (isUnknown[column] && level === 0) return NOT_COLLECTED;
      return EIGHTHS[Math.max(0, Math.min(8, Math.ceil((tweets / highest) * HEIGHT * 8) - level * 8))];
    });
    const tick = (level + 1) % (HEIGHT / 2) === 0 ? `${grouped(Math.round((highest * (level + 1)) / HEIGHT))} ┤` : '│';
    yield `${styled(terminal, 'dim', tick.padStart(margin))}${styled(terminal, 'cyan', cells.join('').trimEnd())}\n`;
  }
  const labelled = labelledRows(rows);
  const marked = columns.filter((column) => column.some((row) => labelled.has(row)));
  const markOf = (column: TimelineRow[]): string =>
    marked.includes(column) ? (MARKS[marked.indexOf(column)] ?? '*') : ' ';
  const indent = ' '.repeat(margin);
  if (marked.length > 0) yield `${indent}${styled(terminal, 'yellow', columns.map(markOf).join('').trimEnd())}\n`;
  yield `${indent}${styled(terminal, 'dim', axis(columns))}\n`;
  if (isUnknown.includes(true)) yield `${indent}${NOT_COLLECTED} not collected\n`;
  if (marked.length > 0) yield '\n';
  for (const column of marked) {
    for (const row of column.filter((one) => labelled.has(one))) {
      const label = oneLine([row.event, row.spike].filter(Boolean).join(' · '));
      const line = clipped(`  ${shortTime(row.time)}  ${label}`, terminal.width - 1);
      yield `${styled(terminal, 'yellow', markOf(column))}${line}\n`;
    }
  }
  const leftOut = rows.filter((row) => row.spike && !labelled.has(row)).length;
  if (leftOut > 0) yield `Not marked: ${counted(leftOut, 'smaller spike')}. "tweetgraph spikes" lists them all.\n`;
};
