import type { QuestionContext } from '../../scope/context';
import type { Batch } from '../../model/records/records';

/** The stored records, with only the tweets in scope. Those that they refer to remain as bare ids. */
export async function* scopedDump(context: QuestionContext): AsyncGenerator<Batch, void> {
  if (!context.isScoped) {
    yield* context.engine.dump();
    return;
  }
  const ids = new Set((await context.traverse({ by: ['id'] })).map(({ id }) => id));
  for await (const batch of context.engine.dump())
    yield { ...batch, tweets: batch.tweets.filter(({ id }) => ids.has(id)) };
}
