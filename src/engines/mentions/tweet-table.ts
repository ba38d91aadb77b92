// The rules of `mergeTweets` and `resolveUsers`, on columns of numbers.
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import { KeyTable } from '../../analysis/arrays/key-table';
import { wholeAccountIn } from '../../model/records/deleted-accounts';
import { mentionRecord, NO_AUTHOR } from '../../model/records/mention-columns';
import { DELETED_RANK } from '../../model/records/ranks';
import type { Batch, LinkRecord, MentionColumns, TweetRecord, UserRef } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import type { Rows } from './group-rows';

const DUMPED_AT_A_TIME = 10_000;

/** The author, time and links of the fullest record of each tweet. Users are the numbers of an `AccountTable`. */
export class TweetTable {
  /** Deleting an account deletes all its posts, which this table does not do. */
  hasDeletedAccount = false;
  private readonly ids = new KeyTable();
  private readonly ranks: number[] = [];
  private readonly times: number[] = [];
  private readonly isCollected: boolean[] = [];
  private readonly authors: number[] = [];
  private readonly linkStarts: number[] = [];
  private readonly linkEnds: number[] = [];
  private readonly linkUsers: number[] = [];
  private readonly linkKinds: number[] = [];

  /** Its tweets and links. */
  get size(): number {
    return this.ids.size + this.linkUsers.length;
  }

  /** Merges a batch whose users have these numbers. Gives how many of its tweets were not collected before. */
  add({ tweets, links }: MentionColumns, users: Int32Array): number {
    const numbers = this.ids.addAll(tweets.ids);
    let kept = 0;
    for (let row = 0; row < numbers.length; row++) {
      const tweet = numbers[row];
      const isNew = tweet === this.ranks.length;
      if (!isNew && this.ranks[tweet] === DELETED_RANK) continue;
      const wasCollected = !isNew && this.isCollected[tweet];
      const isCollected = tweets.collected[row] === 1;
      if (isCollected && !wasCollected) kept++;
      const isDeleted = tweets.ranks[row] === DELETED_RANK;
      if (isDeleted && wholeAccountIn(this.ids.keyAt(tweet)) !== undefined) this.hasDeletedAccount = true;
      this.isCollected[tweet] = !isDeleted && (isCollected || wasCollected);
      if (!isNew && tweets.ranks[row] <= this.ranks[tweet]) continue;

      this.ranks[tweet] = tweets.ranks[row];
      this.times[tweet] = tweets.times[row];
      this.authors[tweet] = tweets.authors[row] === NO_AUTHOR ? NO_AUTHOR : users[tweets.authors[row]];
      this.linkStarts[tweet] = this.linkUsers.length;
      for (let link = tweets.linkStarts[row]; link < tweets.linkStarts[row + 1]; link++) {
        this.linkUsers.push(users[links.users[link]]);
        this.linkKinds.push(links.kinds[link]);
      }
      this.linkEnds[tweet] = this.linkUsers.length;
    }
    return kept;
  }

  /** A row for each collected tweet. `userOf` gives what each of the table's numbers is to become. */
  tweetRows(userOf: Int32Array): Rows {
    const author = new Float64Array(this.ids.size);
    const createdAt = new Float64Array(this.ids.size);
    let size = 0;
    for (let tweet = 0; tweet < this.ids.size; tweet++) {
      if (!this.isCollected[tweet]) continue;
      author[size] = this.authorOf(tweet, userOf);
      createdAt[size] = this.times[tweet];
      size++;
    }
    return { size, columns: { author, createdAt } };
  }

  /** A row for each link of a collected tweet. Links that turn out to be to one user keep the first kind that applies. */
  linkRows(userOf: Int32Array): Rows {
    const column = (): Float64Array => new Float64Array(this.linkUsers.length);
    const columns = { author: column(), mentioned: column(), kind: column(), createdAt: column() };
    const lastRowOf = new Int32Array(userOf.length).fill(-1);
    let size = 0;
    for (let tweet = 0; tweet < this.ids.size; tweet++) {
      if (!this.isCollected[tweet]) continue;
      const firstRow = size;
      for (let link = this.linkStarts[tweet]; link < this.linkEnds[tweet]; link++) {
        const user = userOf[this.linkUsers[link]];
        const earlier = lastRowOf[user];
        if (earlier >= firstRow) {
          columns.kind[earlier] = Math.min(columns.kind[earlier], this.linkKinds[link]);
          continue;
        }
        lastRowOf[user] = size;
        columns.author[size] = this.authorOf(tweet, userOf);
        columns.mentioned[size] = user;
        columns.kind[size] = this.linkKinds[link];
        columns.createdAt[size] = this.times[tweet];
        size++;
      }
    }
    return { size, columns };
  }

  *dump(refAt: (user: number) => UserRef): Generator<Batch> {
    for (let first = 0; first < this.ids.size; first += DUMPED_AT_A_TIME) {
      const length = Math.min(DUMPED_AT_A_TIME, this.ids.size - first);
      yield { ...emptyBatch(), tweets: Array.from({ length }, (_unset, row) => this.recordOf(first + row, refAt)) };
    }
  }

  private authorOf(tweet: number, userOf: Int32Array): number {
    return this.authors[tweet] === NO_AUTHOR ? NaN : userOf[this.authors[tweet]];
  }

  private recordOf(tweet: number, refAt: (user: number) => UserRef): TweetRecord {
    const links: LinkRecord[] = [];
    for (let link = this.linkStarts[tweet]; link < this.linkEnds[tweet]; link++) {
      links.push({ user: refAt(this.linkUsers[link]), kind: LINK_KINDS[this.linkKinds[link]] });
    }
    return mentionRecord({
      id: this.ids.keyAt(tweet),
      rank: this.ranks[tweet],
      collected: this.isCollected[tweet],
      createdAt: Number.isNaN(this.times[tweet]) ? undefined : this.times[tweet],
      author: this.authors[tweet] === NO_AUTHOR ? undefined : refAt(this.authors[tweet]),
      links,
    });
  }
}
