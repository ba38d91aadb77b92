import { median } from '../../analysis/median';
import type { TimelineRow } from '../../questions/time/timeline';
import type { WithPart } from '../../questions/question';
import { counted, grouped } from '../../model/text/wording';
import { durationText } from '../../model/time/duration';
import { iso } from '../../model/time/iso';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';
import { clipped, widthOf } from '../width';
import { drawingOfParts, rowsByPart } from './parts';

const HEIGHT = 12;
const WIDEST = 160;
/** So few rows read better as a table with bars. */
const FEWEST_CHARTED = 25;
const MOST_SPIKES_MARKED = 26;
const WIDEST_PART_NAME = 24;
const EIGHTHS = ' ▁▂▃▄▅▆▇█';
const NOT_COLLECTED = '·';
const MARKS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const shortTime = (time: string): string => time.replace('T', ' ').replace(/(:00)?Z$/, '');

const tweetsIn = (rows: readonly TimelineRow[]): number => rows.reduce((sum, { tweets }) => sum + (tweets ?? 0), 0);

/** `times` has the time at which each column starts. */
function axis(times: readonly string[]): string {
  const isOneDay = times[0].slice(0, 10) === times[times.length - 1].slice(0, 10);
  let line = '';
  for (const [i, time] of times.entries()) {
    const label = `└${shortTime(time).slice(isOneDay ? 11 : 0)}`;
    if (i % (isOneDay ? 10 : 20) === 0 && i >= line.length && i + label.length <= times.length)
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
  yield `${indent}${styled(terminal, 'dim', axis(columns.map(([{ time }]) => time)))}\n`;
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

/** A line for each part, on one axis of time. Labels need more room, so with those each part has a whole chart. */
export const splitTimelineChart: Drawing<WithPart<TimelineRow>> = function* (shown, rows, terminal) {
  const times = [...new Set(rows.map(({ time }) => time))].sort((a, b) => Date.parse(a) - Date.parse(b));
  if (times.length < FEWEST_CHARTED) return yield* table(shown, rows, terminal);
  if (rows.some(({ event, spike }) => event ?? spike))
    return yield* drawingOfParts(timelineChart)(shown, rows, terminal);

  const parts = Array.from(rowsByPart(rows), ([part, own]) => ({
    name: clipped(oneLine(part), WIDEST_PART_NAME),
    own,
  }));
  const nameWidth = Math.max(...parts.map(({ name }) => widthOf(name)));
  const countWidth = Math.max('tweets'.length, grouped(tweetsIn(rows)).length);
  const margin = nameWidth + 2 * (countWidth + 1) + 2;
  // A stretch of time in which no part has a row takes its room too.
  const first = Date.parse(times[0]);
  const length = median(times.slice(1).map((time, i) => Date.parse(time) - Date.parse(times[i])));
  const intervalAt = (time: string): number => Math.round((Date.parse(time) - first) / length);
  const intervals = intervalAt(times[times.length - 1]) + 1;
  const perColumn = Math.ceil(intervals / Math.max(10, Math.min(terminal.width, WIDEST) - margin));
  const starts = Array.from({ length: Math.ceil(intervals / perColumn) }, (_unset, i) =>
    iso(first + i * perColumn * length),
  );
  const lead = (name: string, tweets: string, peak: string): string =>
    `${name}${' '.repeat(nameWidth - widthOf(name))} ${tweets.padStart(countWidth)} ${peak.padStart(countWidth)} `;

  const period = `${shortTime(times[0])} to ${shortTime(times[times.length - 1])} UTC`;
  yield `${styled(terminal, 'bold', `Tweets per ${durationText(length * perColumn)}`)}: ${period}\n`;
  yield `${styled(terminal, 'dim', `${lead('', 'tweets', 'peak')} Each line is scaled to its own peak.`)}\n`;
  let hasUnknown = false;
  for (const { name, own } of parts) {
    const columns = starts.map((): TimelineRow[] => []);
    for (const row of own) columns[Math.floor(intervalAt(row.time) / perColumn)].push(row);
    const peak = Math.max(...columns.map(tweetsIn));
    const cells = columns.map((column) =>
      column.length > 0 && column.every(({ tweets }) => tweets === null)
        ? NOT_COLLECTED
        : EIGHTHS[Math.ceil((tweetsIn(column) / Math.max(1, peak)) * 8)],
    );
    hasUnknown ||= cells.includes(NOT_COLLECTED);
    yield `${lead(name, grouped(tweetsIn(own)), grouped(peak))}│${styled(terminal, 'cyan', cells.join('').trimEnd())}\n`;
  }
  yield `${' '.repeat(margin)}${styled(terminal, 'dim', axis(starts))}\n`;
  if (hasUnknown) yield `${' '.repeat(margin)}${NOT_COLLECTED} not collected\n`;
};
