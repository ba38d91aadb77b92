import { RecordFault } from '../faults';
import type { Game, Team } from '../../model/fixture';
import type { Account, Post } from '../../model/post';
import type { Sink } from '../sink';
import type { Companions } from './companions';
import type { FlatRecord } from './flat-record';
import { type JsonObject, RoundedId } from './values';

/** What one JSON record holds. It reaches the sink only once the whole record is read, so reading can start over. */
export class Findings {
  readonly posts: Post[] = [];
  readonly accounts: Account[] = [];
  readonly teams: Team[] = [];
  readonly games: Game[] = [];
  /** Records of no known format that have a tweet's fields. */
  readonly rows: FlatRecord[] = [];
  /** Records that are, or that list, teams and games. */
  readonly fixtures: JsonObject[] = [];
  /** A noun for each item that is no tweet and no fault. */
  readonly notices: string[] = [];
  readonly faults: string[] = [];

  /** Reads one of several items, so that a faulty one does not take the others with it. */
  item(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof RecordFault) || error instanceof RoundedId) throw error;
      this.faults.push(error.message);
    }
  }

  commit(sink: Sink): void {
    for (const fault of this.faults) sink.skip(fault);
    for (const noun of this.notices) sink.notice(noun);
    for (const post of this.posts) sink.post(post);
    for (const account of this.accounts) sink.account(account);
    for (const team of this.teams) sink.team(team);
    for (const game of this.games) sink.game(game);
  }
}

export interface RecordContext {
  /** For the options and for warnings. What a record holds goes to its findings. */
  sink: Sink;
  companions: Companions;
}

export interface JsonFormat {
  /** Left out for records that say nothing about a file's format, such as a stream's notices. */
  name?: string;
  recognises(record: JsonObject, companions: Companions): boolean;
  read: (record: JsonObject, found: Findings, context: RecordContext) => void;
}
