import { RecordReader } from '../ingest/json/record-reader';
import type { Post } from '../model/post';
import type { Chunk, ReadOptions } from '../ingest/reading';
import { Relations } from '../ingest/relational/relations';
import { Sink } from '../ingest/sink';
import type { Arrival } from './arrival';

/** Reads a source's records with the readers of files, and keeps the account of them. */
export class Intake {
  readonly sink: Sink;
  readonly relations = new Relations();
  /** Posts that were read and not wanted. */
  filtered = 0;
  private readonly reader: RecordReader;
  private records = 0;

  constructor(
    name: string,
    { inputTz, dateOrder, columns }: ReadOptions,
    readonly isWanted: (post: Post) => boolean = () => true,
  ) {
    this.sink = new Sink(name, { inputTz, dateOrder, columns }, this.relations);
    this.reader = new RecordReader(this.sink);
  }

  /** Everything in one JSON record. */
  read(record: string): Arrival {
    this.sink.line = ++this.records;
    if (!this.reader.readText(record)) this.sink.skip('it is not JSON, or is cut off');
    this.reader.flush();
    const { report, ...found } = this.sink.take();
    return { ...found, raw: `${record}\n` };
  }

  /** What had to wait for the last record, as games do. */
  *end(): Generator<Arrival> {
    for (const chunk of this.reader.end()) yield this.select(chunk);
  }

  skip(reason: string): void {
    this.sink.skip(reason, ++this.records);
  }

  /** Leaves out the posts that are not wanted. If none is, the posts that they embed go too. */
  select(found: Arrival | Chunk): Arrival {
    const posts = found.posts.filter((post) => !post.collected || this.isWanted(post));
    if (posts.length === found.posts.length) return found;
    this.filtered += found.posts.length - posts.length;
    if (posts.some((post) => post.collected)) return { ...found, posts };
    return { ...found, posts: posts.filter((post) => post.deleted), raw: undefined };
  }
}
