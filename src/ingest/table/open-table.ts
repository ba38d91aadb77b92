import { excerpt, NothingToRead } from '../faults';
import { fixtureTable } from '../games/fixture-table';
import { edgeTable } from '../networks/edge-table';
import { nodeSheet } from '../networks/node-sheet';
import type { Sink } from '../sink';
import type { RowReader, Table } from './table';
import { openTweetTable } from './tweet-table';
import { userTable } from './user-table';

/** Gives the reader for whatever a table holds: games, teams, a part of a relational dump, edges, or tweets. */
export function openTable(table: Table, sink: Sink): RowReader {
  try {
    return (
      fixtureTable(table, sink) ??
      sink.relations?.open(table, sink) ??
      userTable(table, sink) ??
      nodeSheet(table, sink) ??
      edgeTable(table, sink) ??
      openTweetTable(table, sink)
    );
  } catch (error) {
    if (!(error instanceof NothingToRead) || !table.isOneOfMany) throw error;
    sink.refusal ??= error;
    sink.warn(`passed over the table ${excerpt(table.title ?? '')}, which holds no tweets.`);
    return { read: () => sink.notice('other row') };
  }
}
