import type { Inquiry } from '../questions/inquiry';
import type { Batch } from '../records/records';

/** The stored records, with only the tweets in scope. Those that they refer to remain as bare ids. */
export async function* scopedDump(inquiry: Inquiry): AsyncGenerator<Batch, void> {
  if (!inquiry.isScoped) {
    yield* inquiry.engine.dump();
    return;
  }
  const ids = new Set((await inquiry.traverse<{ id: string }>({ by: ['id'] })).map(({ id }) => id));
  for await (const batch of inquiry.engine.dump())
    yield { ...batch, tweets: batch.tweets.filter(({ id }) => ids.has(id)) };
}
