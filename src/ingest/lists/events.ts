import { TweetgraphError } from '../../model/errors';
import { parseTime } from '../../model/time/parse';
import { instantOf, zoneNamed } from '../../model/time/zone';
import type { ReadOptions } from '../reading';
import { readSideText, sideRows, sideValue } from './side-file';

export interface LabelledTime {
  at: number;
  label: string;
}

interface WrittenEvent {
  time: string;
  label: string;
  place: string;
}

const TIME_NAME = /^(time|at|when|date|date.?time|timestamp|start|created.?at)$/i;
const LABEL_NAME = /^(label|event|name|title|text|description|what)$/i;
const SHAPE = 'Give each event a time and a label, as in: 2015-11-21T15:31:00Z,Red card';

function fromTable(text: string, file: string): WrittenEvent[] {
  const rows = sideRows(text, file);
  const headerAt = rows.findIndex(({ cells }) => cells.some((cell) => TIME_NAME.test(cell)));
  const header = headerAt < 0 ? [] : rows[headerAt].cells;
  const namedTime = header.findIndex((cell) => TIME_NAME.test(cell));
  const time = Math.max(0, namedTime);
  const named = header.findIndex((cell) => LABEL_NAME.test(cell));
  const label = named >= 0 ? named : Number(time === 0);
  return rows
    .slice(headerAt + 1)
    .map(({ cells, line }) => ({ time: cells[time] ?? '', label: cells[label] ?? '', place: `line ${line}` }));
}

function fromList(value: unknown, file: string): WrittenEvent[] {
  const list = Array.isArray(value) ? value : (value as { events?: unknown } | null)?.events;
  if (!Array.isArray(list)) throw new TweetgraphError(`${file} holds no list of events. ${SHAPE}`);
  return list.map((item: object | null, i) => {
    const field = (name: RegExp): string =>
      String(Object.entries(item ?? {}).find(([key]) => name.test(key))?.[1] ?? '');
    return { time: field(TIME_NAME), label: field(LABEL_NAME), place: `event ${i + 1}` };
  });
}

/** Reads a table, or a JSON or YAML list, of times and labels. */
export async function readEvents(
  file: string,
  options: ReadOptions,
  warn: (message: string) => void,
): Promise<LabelledTime[]> {
  const text = await readSideText(file, { encoding: options.encoding, warn });
  const isList = /^\s*([[{]|- |---|events:)/.test(text);
  const zone = zoneNamed(options.inputTz ?? 'UTC', '--input-tz');
  const listed = isList ? fromList(await sideValue(text, file), file) : fromTable(text, file);
  return listed.map(({ time, label, place }) => {
    const written = parseTime(time);
    const clock = written && (options.dateOrder ? written[options.dateOrder] : (written.dmy ?? written.mdy));
    if (!written || clock === undefined)
      throw new TweetgraphError(`${file}, ${place}: "${time}" is not a date and time. ${SHAPE}`);
    if (label === '') throw new TweetgraphError(`${file}, ${place}: the event has no label. ${SHAPE}`);
    if (!options.dateOrder && clock !== (written.mdy ?? clock)) {
      throw new TweetgraphError(
        `${file}, ${place}: "${time}" could have its day or its month first. Give --date-order dmy or mdy.`,
      );
    }
    if (written.offset !== undefined) return { at: clock - written.offset, label };
    if (!options.inputTz) warn(`${file}: its times have no zone, and were read as UTC. --input-tz gives another.`);
    return { at: instantOf(clock, zone), label };
  });
}
