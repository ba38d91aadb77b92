// The values of a JSON record that `--keep` names, such as `user.lang`, which become attributes of its tweet.
import { foldAttribute, namesToKeep } from '../../model/attributes';
import type { Post } from '../../model/post';
import { cellHash } from '../../model/records/ranks';
import { compareText } from '../../model/text/order';
import type { Sink } from '../sink';
import { cellOf } from './flat-record';
import { idOf, isObject, itemsOf, type JsonObject } from './values';

/** Keys match without case, may hold dots themselves, and number the items of a list from 0. */
function valueAt(value: unknown, path: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  for (const [written, inner] of Object.entries(value)) {
    const key = written.toLowerCase();
    if (key === path) return inner;
    const found = path.startsWith(`${key}.`) ? valueAt(inner, path.slice(key.length + 1)) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A page of the API lists its tweets under `data` or `statuses`. An edited tweet goes by the id of its first version. */
function tweetsInPage({ data, statuses }: JsonObject): Map<string | undefined, JsonObject> {
  const tweets = [data ?? statuses].flat().filter(isObject);
  return new Map(
    tweets.flatMap((tweet) =>
      [tweet.id_str ?? tweet.id, ...itemsOf(tweet.edit_history_tweet_ids)].map((id) => [idOf(id), tweet]),
    ),
  );
}

export class KeptPaths {
  private readonly paths: [name: string, header: string][];
  private hasOffered = false;

  constructor(private readonly sink: Sink) {
    const byName = new Map(namesToKeep(sink.options)?.map((header) => [foldAttribute(header), header]));
    this.paths = [...byName].sort(([a], [b]) => compareText(a, b));
  }

  /** Gives the tweets that were found in a record what it has at each path, unless a record inside it already has. */
  fill(record: JsonObject, posts: readonly Post[], from: number): void {
    if (this.paths.length === 0) return;
    const inPage = tweetsInPage(record);
    for (const post of posts.slice(from).filter(({ collected }) => collected)) {
      const own = inPage.get(post.id);
      if (!this.hasOffered) for (const key of Object.keys(own ?? record)) this.sink.offer(key);
      this.hasOffered = true;
      const cells = this.paths.flatMap(([name, header]) => {
        const known = post.attributes?.cells.find((cell) => cell.header === header);
        const found = known?.value ?? valueAt(own, name) ?? valueAt(record, name);
        if (found !== undefined) this.sink.offer(header);
        const value = found === undefined || found === null ? '' : cellOf(found).trim();
        return value === '' ? [] : { header, value };
      });
      const hash = cells.reduce((state, { value }) => cellHash(state, value), 0);
      if (cells.length > 0) post.attributes = { cells, filled: cells.length, hash };
    }
  }
}
