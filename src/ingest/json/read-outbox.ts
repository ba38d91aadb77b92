import type { Bytes } from '../bytes/peek';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { readMembers } from './read-members';
import { RecordReader } from './record-reader';

export const isOutbox = (start: string): boolean =>
  /^\s*\{\s*"@context"/.test(start) && /"orderedItems"\s*:\s*\[/.test(start);

/** Mastodon's outbox.json is one object, which years of posts can make too large to read as one record. */
export async function* readOutbox(bytes: Bytes, sink: Sink): AsyncGenerator<Chunk> {
  const reader = new RecordReader(sink);
  await readMembers(bytes, sink, (key, value) => {
    if (key === 'orderedItems') reader.readValue(value);
  });
  yield* reader.end();
}
