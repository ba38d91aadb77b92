import os from 'node:os';
import path from 'node:path';
import { writeFile } from '../output/write-file';
import { counted } from '../model/text/wording';
import { replayLine } from './replay/line';
import type { Arrival } from './arrival';

/** Writes what the store did not take to a file that `import` reads, and says where it is. */
export async function rescue(arrivals: readonly Arrival[]): Promise<string> {
  const tweets = counted(arrivals.flatMap(({ posts }) => posts).filter((post) => post.collected).length, 'tweet');
  const name = `tweetgraph-unsaved-${new Date().toISOString().replace(/[-:.]/g, '')}.jsonl`;
  const lines = arrivals.map((arrival) => replayLine(arrival));
  // The disk that failed the store may be this folder's too.
  for (const file of [name, path.join(os.tmpdir(), name)]) {
    const isWritten = await writeFile(file, lines).then(
      () => true,
      () => false,
    );
    if (isWritten) return `${tweets} did not reach the store. To add them: tweetgraph import ${file}`;
  }
  return `${tweets} did not reach the store, and no file could be written for them.`;
}
