import fs from 'node:fs';
import path from 'node:path';
import { fileError } from '../../model/errors';
import type { Post } from '../../model/post';
import type { Chunk } from '../../ingest/reading';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import { asLastLine, replayLine } from './line';

/** Embedded posts ride with the next tweet. This many without one get a line of their own. */
const MOST_RIDERS = 50;

/** The lines of a replay in time order. They lie in a temporary file, and memory holds three numbers for each. */
export class Recording {
  tweets = 0;
  private readonly folder = createTemporaryFolder();
  private readonly file = path.join(this.folder, 'lines');
  private readonly descriptor = fs.openSync(this.file, 'w+');
  private readonly times: number[] = [];
  /** Where each line starts in the file, and where the last one ends. */
  private readonly offsets = [0];
  private order = new Uint32Array();
  private unwritten: string[] = [];
  /** A line with no time of its own keeps its place after the one before. */
  private time = -Infinity;

  static async of(chunks: AsyncIterable<Chunk>): Promise<Recording> {
    const recording = new Recording();
    try {
      await recording.fill(chunks);
      return recording;
    } catch (error) {
      recording.close();
      throw fileError('write', recording.file, error);
    }
  }

  get length(): number {
    return this.order.length;
  }

  /** -Infinity for what comes before any dated tweet, such as games. */
  timeAt(index: number): number {
    return this.times[this.order[index]];
  }

  lineAt(index: number): Buffer {
    const [start, end] = this.offsets.slice(this.order[index], this.order[index] + 2);
    const line = Buffer.allocUnsafe(end - start);
    fs.readSync(this.descriptor, line, 0, line.length, start);
    return index === this.length - 1 ? Buffer.from(asLastLine(line.toString())) : line;
  }

  close(): void {
    fs.closeSync(this.descriptor);
    removeTemporary(this.folder);
  }

  private async fill(chunks: AsyncIterable<Chunk>): Promise<void> {
    const posts: Post[] = [];
    for await (const { accounts = [], teams = [], games = [], ...chunk } of chunks) {
      if (accounts.length + teams.length + games.length > 0) this.add({ posts: [], accounts, teams, games }, -Infinity);
      for (const post of chunk.posts) {
        posts.push(post);
        if (post.collected) {
          this.time = post.createdAt ?? this.time;
          this.tweets = this.tweets + 1;
        }
        if (post.collected || posts.length >= MOST_RIDERS) this.add({ posts: posts.splice(0) }, this.time);
      }
      this.write();
    }
    if (posts.length > 0) this.add({ posts }, this.time);
    this.write();
    const { times } = this;
    this.order = Uint32Array.from(times.keys()).sort((a, b) => (times[a] === times[b] ? a - b : times[a] - times[b]));
  }

  private add(found: Omit<Chunk, 'report'>, time: number): void {
    const line = replayLine(found);
    this.unwritten.push(line);
    this.offsets.push(this.offsets[this.times.length] + Buffer.byteLength(line));
    this.times.push(time);
  }

  private write(): void {
    fs.appendFileSync(this.descriptor, this.unwritten.splice(0).join(''));
  }
}
