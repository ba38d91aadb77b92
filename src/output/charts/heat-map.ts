import type { ActivityRow } from '../../questions/time/activity';
import { grouped } from '../../model/text/wording';
import { unevenHours } from './uneven-hours';
import type { Drawing } from '../render';
import type { Terminal } from '../terminal';
import { styled } from '../terminal';

const SHADES = ['··', '░░', '▒▒', '▓▓', '██'];

const NOT_COLLECTED = '  ';

const shade = (terminal: Terminal, level: number): string =>
  styled(terminal, level === 0 ? 'dim' : 'cyan', SHADES[level]);

/** The week as a grid. Anomalies are marked, and left out of the scale so that they do not wash it out. */
const heatMap: Drawing<ActivityRow> = function* (_columns, rows, terminal) {
  const highest = rows.reduce((most, { tweets, anomaly }) => (anomaly ? most : Math.max(most, tweets ?? 0)), 0);
  const step = Math.max(1, Math.ceil(highest / (SHADES.length - 1)));
  const gap = terminal.width >= 80 ? ' ' : '';
  const hours = Array.from({ length: 24 }, (_unset, hour) => (gap || hour % 3 === 0 ? String(hour).padStart(2) : '  '));
  yield `${styled(terminal, 'bold', `    ${hours.join(gap)}`.trimEnd())}\n`;
  for (const weekday of new Set(rows.map((row) => row.weekday))) {
    const cells = rows
      .filter((row) => row.weekday === weekday)
      .map(({ tweets, anomaly }) => {
        if (tweets === null) return NOT_COLLECTED;
        return anomaly ? styled(terminal, 'red', '!!') : shade(terminal, Math.ceil(tweets / step));
      });
    const line = `${styled(terminal, 'bold', weekday)} ${cells.join(gap)}`;
    yield `${line.trimEnd()}\n`;
  }
  const key = SHADES.map(
    (_shade, level) => `${shade(terminal, level)} ${level === 0 ? 0 : `to ${grouped(level * step)}`}`,
  );
  yield `\nTweets: ${key.join('  ')}\n`;
  if (rows.some(({ tweets }) => tweets === null)) yield 'Blank hours were not collected.\n';
  const uneven = unevenHours(rows);
  if (uneven) yield `${uneven}\n`;
  for (const { weekday, hour, tweets } of rows.filter(({ anomaly }) => anomaly)) {
    yield `${styled(terminal, 'red', '!!')} ${weekday} ${String(hour).padStart(2, '0')}:00 has ${grouped(tweets ?? 0)}, far out of line with its neighbours\n`;
  }
};

/** The grid, and the zone in which its weekdays and hours are told. */
export const heatMapIn = (zone: string): Drawing<ActivityRow> =>
  function* (columns, rows, terminal) {
    yield* heatMap(columns, rows, terminal);
    yield `Time zone: ${zone}\n`;
  };
