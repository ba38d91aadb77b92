import { UsageError } from '../../model/errors';
import { excerpt } from '../faults';
import type { Sink } from '../sink';
import type { Table } from '../table/table';
import type { TableKind } from '../table/table-kind';
import { edgeColumnsOf } from './edge-columns';
import type { Ends } from './edge-ends';
import { edgeTableOf } from './edge-header';
import { EdgeRows } from './edge-rows';

function warnOfUnusedEdges({ source, target }: Ends, sink: Sink): void {
  const flags = `--column source=${excerpt(source.key.name)} --column target=${excerpt(target.key.name)}`;
  sink.warn(`its rows have text, so they were read as tweets. To read them as an edge list, give ${flags}.`);
}

function checkGivenEnds({ names, isOneOfMany }: Table, sink: Sink): void {
  const { source, target } = sink.options.columns ?? {};
  if (source === undefined || isOneOfMany) return;
  throw new UsageError(
    `${sink.file} lacks the column "${source}" or "${target}". Its columns are ${excerpt(names.join(', '), 200)}.`,
  );
}

/** An edge list in a workbook, a Parquet file, a SQL dump or JSON records. Plain text has a reader of its own. */
export const edgeTable: TableKind = (found, sink) => {
  // A table of links in a dump of tweets repeats what the tweets say.
  if (sink.isLive || (found.isOneOfMany && sink.report.posts > 0)) return undefined;
  const given = sink.options.columns ?? {};
  const table = found.hasHeader ? found : edgeTableOf(found.sample, found.format, [given.source, given.target]);
  const columns = edgeColumnsOf(table, given, sink.file);
  if (!columns) checkGivenEnds(table, sink);
  if (columns?.ends.isTweets) warnOfUnusedEdges(columns.ends, sink);
  if (!columns || columns.ends.isTweets || (found.isOneOfMany && columns.ends.isGuess)) return undefined;
  const rows = new EdgeRows(columns, sink, `edge list (${table.format})`);
  let headerRows = found.sample.length - table.sample.length;
  return {
    read({ cells }) {
      if (headerRows > 0) headerRows--;
      else rows.read(cells);
    },
    end() {
      rows.end();
      return [];
    },
  };
};
