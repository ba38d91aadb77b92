import type { SpikeRow } from '../../questions/time/spikes';
import type { Drawing } from '../render';
import { table } from '../table';

/** Three whole timestamps would crowd the words out of a terminal, so the peak and the end show only their clock time. */
export const spikeTable: Drawing<SpikeRow> = (columns, rows, terminal) => {
  const clock = (time: string, { start }: SpikeRow): string =>
    time.startsWith(start.slice(0, 10)) ? time.slice(11, 19) : time;
  return table(
    columns,
    rows.map((row) => ({ ...row, peak: clock(row.peak, row), end: clock(row.end, row) })),
    terminal,
  );
};
