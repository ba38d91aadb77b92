import { TweetgraphError } from '../model/errors';
import type { Post } from '../model/post';
import { LF } from './bytes/ascii';
import type { Bytes } from './bytes/peek';
import type { ColumnNote, InputReport } from './reading';

const POSTS_KEPT = 3;
/** As many as settle a table's columns, so that faults among those rows are reported too. */
const POSTS_READ = 1000;
const BYTES_READ = 2 * 1024 * 1024;

/** Stops a reader from inside its loop. */
class EnoughRead extends Error {}

/** The start of one input, as it is understood. */
export class Preview {
  readonly posts: Post[] = [];
  /** For a table of tweets. */
  notes: ColumnNote[] = [];
  /** The bytes were stopped before their end, so a fault in the last record may be none of the file's. */
  isCut = false;

  constructor(readonly report: InputReport) {}

  explain(notes: ColumnNote[]): void {
    if (this.notes.length === 0) this.notes = notes;
  }

  see(post: Post): void {
    if (post.collected && this.posts.length < POSTS_KEPT) this.posts.push(post);
    if (this.report.posts >= POSTS_READ) throw new EnoughRead();
  }

  /** Ends at a line's end once the format is known, for the readers that find no tweets to stop at. */
  async *firstBytes(source: Bytes): Bytes {
    let size = 0;
    for await (const piece of source) {
      const lineEnd = size > BYTES_READ && this.report.format !== 'unknown' ? piece.indexOf(LF) : undefined;
      // A file of one long line has no line's end to wait for.
      this.isCut = lineEnd !== undefined && (lineEnd >= 0 || size > 2 * BYTES_READ);
      if (this.isCut) {
        yield piece.subarray(0, (lineEnd ?? 0) + 1);
        return;
      }
      size += piece.length;
      yield piece;
    }
  }

  /** Whether an error comes only from reading less than the whole. */
  isEndedBy(error: unknown): boolean {
    return error instanceof EnoughRead || (this.isCut && error instanceof TweetgraphError);
  }
}
