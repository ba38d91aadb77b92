import { TweetgraphError } from '../../model/errors';
import { counted, RecordFault } from '../faults';
import type { Chunk } from '../reading';
import type { RelationalDump, Sink } from '../sink';
import { valueOf } from '../table/cells';
import { idIn } from '../table/id-cells';
import type { RowReader, Table } from '../table/table';
import { type HeldRow, joinGames, joinTeams } from './fixtures';
import { type Relation, relationOf } from './schema';
import { TaggedTweets } from './tagged-tweets';

/** The tables without which each is of no use. */
const NEEDS: Record<Relation, (Relation | 'tweet')[]> = {
  fc: [],
  game: ['fc'],
  game_goals: ['game'],
  hashtag: [],
  hashtag_fc: ['hashtag', 'fc'],
  tweet_hashtag: ['hashtag', 'tweet'],
};

const isKey = (cell = ''): boolean => /^\d+$/.test(cell);

/** A data frame writes the key 7 as 7.0. */
const keyIn = (cell: string): string => (idIn(cell, false).id ?? cell).replace(/\s/g, ' ');

/** The tables of a relational dump, from one file or from several, which are joined once all are read. */
export class Relations implements RelationalDump {
  readonly tweets = new TaggedTweets();
  offset?: number;
  private readonly sinks = new Map<Relation, Sink>();
  private readonly rows = new Map<Relation, HeldRow[]>();
  private readonly hashtags = new Map<string, string>();

  open(table: Table, sink: Sink): RowReader | undefined {
    const { relation, indexes } = relationOf(table) ?? {};
    if (!relation || !indexes) return undefined;
    if (!table.isOneOfMany) sink.format(`table ${relation} (${table.format})`);
    sink.isUseful = true;
    this.sinks.set(relation, sink);
    const rows = this.rows.get(relation) ?? [];
    this.rows.set(relation, rows);
    return {
      read: ({ cells: written, line }) => {
        if (written.length > table.names.length && written.slice(table.names.length).some(valueOf)) {
          throw new RecordFault(
            `the row has ${counted(written.length, 'cell')} where ${table.names.length} are expected`,
          );
        }
        if (relation === 'tweet_hashtag' && isKey(written[indexes[0]]) && isKey(written[indexes[1]])) {
          sink.report.fixtures++;
          return this.tweets.addLink(written[indexes[0]], written[indexes[1]]);
        }
        const cells = indexes.map((index) => valueOf(written[index])?.replace(/^(\d+)\.0$/, '$1'));
        // #null and #NA are hashtags like any other.
        const key = cells[0];
        const value = relation === 'hashtag' ? written[indexes[1]]?.trim() : cells[1];
        if (key === undefined || !value) throw new RecordFault(`a row of the table ${relation} lacks a value`);
        if (relation === 'tweet_hashtag') this.tweets.addLink(keyIn(key), keyIn(value));
        else if (relation === 'hashtag') this.hashtags.set(key, value.replace(/^#/, ''));
        else rows.push({ cells, line, sink });
        if (relation !== 'fc' && relation !== 'game') sink.report.fixtures++;
      },
    };
  }

  /** `hasOtherTweets` is for tweets with text, which have their hashtags without any join. */
  *end(hasOtherTweets: boolean): Generator<Chunk> {
    this.checkComplete(hasOtherTweets);
    const rows = (relation: Relation): HeldRow[] => this.rows.get(relation) ?? [];
    const teams = joinTeams(rows('fc'), rows('hashtag_fc'), this.hashtags);
    joinGames(rows('game'), this.rows.get('game_goals'), teams, this.offset);
    for (const sink of new Set([...rows('fc'), ...rows('game')].map((row) => row.sink))) yield* sink.drain();
    if (!this.tweets.hasTweets) return;
    const loose = yield* this.tweets.join(this.hashtags);
    const sink = this.sinks.get('tweet_hashtag');
    if (loose > 0) sink?.skipMany(loose, 'they link a tweet or a hashtag that is not listed');
  }

  private checkComplete(hasOtherTweets: boolean): void {
    const isThere = (table: Relation | 'tweet'): boolean =>
      table === 'tweet' ? this.tweets.hasTweets || hasOtherTweets : this.sinks.has(table);
    for (const [relation, sink] of this.sinks) {
      const isAlone = relation === 'hashtag' && this.sinks.size === 1 && !hasOtherTweets;
      const missing = isAlone ? 'tweet_hashtag' : NEEDS[relation].find((table) => !isThere(table));
      if (missing === undefined || (relation === 'tweet_hashtag' && hasOtherTweets && !this.tweets.hasTweets)) continue;
      throw new TweetgraphError(
        `${sink.file} holds the table ${relation}, which is of no use without the table ${missing}. ` +
          'Give all the tables in one command.',
      );
    }
  }
}
