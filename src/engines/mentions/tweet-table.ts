// The rules of `mergeTweets` and `resolveUsers`, on columns of numbers.
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import { doubled, KeyTable } from '../../analysis/arrays/key-table';
import { wholeAccountIn } from '../../model/records/deleted-accounts';
import { mentionRecord, NO_AUTHOR } from '../../model/records/mention-columns';
import { DELETED_RANK } from '../../model/records/ranks';
import type { Batch, LinkRecord, MentionColumns, TweetRecord, UserRef } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import type { Rows } from './group-rows';

const FIRST_CAPACITY = 1024;
const DUMPED_AT_A_TIME = 10_000;

/** The author, time and links of the fullest record of each tweet. Users are the numbers of an `AccountTable`. */
export class TweetTable {
  /** Deleting an account deletes all its posts, which this table does not do. */
  hasDeletedAccount = false;
  private readonly ids = new KeyTable();
  private ranks = new Float64Array(FIRST_CAPACITY);
  private times = new Float64Array(FIRST_CAPACITY);
  private collected = new Uint8Array(FIRST_CAPACITY);
  private authors = new Int32Array(FIRST_CAPACITY);
  private linkStarts = new Int32Array(FIRST_CAPACITY);
  private linkEnds = new Int32Array(FIRST_CAPACITY);
  private linkUsers = new Int32Array(FIRST_CAPACITY);
  private linkKinds = new Uint8Array(FIRST_CAPACITY);
  private linkCount = 0;

  /** Its tweets and links. */
  get size(): number {
    return this.ids.size + this.linkCount;
  }

  get collectedCount(): number {
    return this.collected.reduce((count, isCollected) => count + isCollected, 0);
  }

  /** Merges a batch whose users have these numbers. Gives how many of its tweets were not collected before. */
  add({ tweets, links }: MentionColumns, users: Int32Array): number {
    let known = this.ids.size;
    const numbers = this.ids.addAll(tweets.ids);
    this.makeRoom(links.users.length);
    let kept = 0;
    for (let row = 0; row < numbers.length; row++) {
      const tweet = numbers[row];
      const isNew = tweet === known;
      if (isNew) known++;
      if (!isNew && this.ranks[tweet] === DELETED_RANK) continue;
      const wasCollected = this.collected[tweet] === 1;
      const isCollected = tweets.collected[row] === 1;
      if (isCollected && !wasCollected) kept++;
      const isDeleted = tweets.ranks[row] === DELETED_RANK;
      if (isDeleted && wholeAccountIn(this.ids.keyAt(tweet)) !== undefined) this.hasDeletedAccount = true;
      this.collected[tweet] = Number(!isDeleted && (isCollected || wasCollected));
      if (!isNew && tweets.ranks[row] <= this.ranks[tweet]) continue;

      this.ranks[tweet] = tweets.ranks[row];
      this.times[tweet] = tweets.times[row];
      this.authors[tweet] = tweets.authors[row] === NO_AUTHOR ? NO_AUTHOR : users[tweets.authors[row]];
      this.linkStarts[tweet] = this.linkCount;
      for (let link = tweets.linkStarts[row]; link < tweets.linkStarts[row + 1]; link++) {
        this.linkUsers[this.linkCount] = users[links.users[link]];
        this.linkKinds[this.linkCount] = links.kinds[link];
        this.linkCount++;
      }
      this.linkEnds[tweet] = this.linkCount;
    }
    return kept;
  }

  /** A row for each collected tweet. `userOf` gives what each of the table's numbers is to become. */
  tweetRows(userOf: Int32Array): Rows {
    const author = new Float64Array(this.ids.size);
    const createdAt = new Float64Array(this.ids.size);
    let size = 0;
    for (let tweet = 0; tweet < this.ids.size; tweet++) {
      if (this.collected[tweet] === 0) continue;
      author[size] = this.authorOf(tweet, userOf);
      createdAt[size] = this.times[tweet];
      size++;
    }
    return { size, columns: { author, createdAt } };
  }

  /** A row for each link of a collected tweet. Links that turn out to be to one user keep the first kind that applies. */
  linkRows(userOf: Int32Array): Rows {
    const column = (): Float64Array => new Float64Array(this.linkCount);
    const columns = { author: column(), mentioned: column(), kind: column(), createdAt: column() };
    const lastRowOf = new Int32Array(userOf.length).fill(-1);
    let size = 0;
    for (let tweet = 0; tweet < this.ids.size; tweet++) {
      if (this.collected[tweet] === 0) continue;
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

  private makeRoom(moreLinks: number): void {
    while (this.ranks.length < this.ids.size) {
      this.ranks = doubled(this.ranks);
      this.times = doubled(this.times);
      this.collected = doubled(this.collected);
      this.authors = doubled(this.authors);
      this.linkStarts = doubled(this.linkStarts);
      this.linkEnds = doubled(this.linkEnds);
    }
    while (this.linkUsers.length < this.linkCount + moreLinks) {
      this.linkUsers = doubled(this.linkUsers);
      this.linkKinds = doubled(this.linkKinds);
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
      collected: this.collected[tweet] === 1,
      createdAt: Number.isNaN(this.times[tweet]) ? undefined : this.times[tweet],
      author: this.authors[tweet] === NO_AUTHOR ? undefined : refAt(this.authors[tweet]),
      links,
    });
  }
}
