import { headline } from '../../analysis/spikes/headline';
import type { SpikeRow } from '../../questions/time/spikes';
import { captionedTable } from './captioned-table';

export const spikeTable = captionedTable<SpikeRow>(['terms', 'event', 'kind', 'score', 'scorer', 'example'], (row) => [
  [row.kind || row.event ? 'yellow' : 'bold', [headline(row), row.event && `[${row.event}]`].filter(Boolean).join(' ')],
  ['dim', row.example && `“${row.example}”`],
]);
