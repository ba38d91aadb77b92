import type { Attribute } from '../../model/attributes';
import { withOnlyAttributes } from '../../model/records/merge-attributes';
import type { Batch } from '../../model/records/records';
import type { QuestionContext } from '../../scope/context';

/** The stored records, with only these attributes and the tweets in scope. Those that they refer to remain as bare ids. */
export async function* scopedDump(
  context: QuestionContext,
  attributes: readonly Attribute[],
): AsyncGenerator<Batch, void> {
  const names = attributes.map(({ name }) => name);
  const ids = context.isScoped ? new Set((await context.traverse({ by: ['id'] })).map(({ id }) => id)) : undefined;
  for await (const batch of context.engine.dump()) {
    const tweets = ids ? batch.tweets.filter(({ id }) => ids.has(id)) : batch.tweets;
    yield withOnlyAttributes({ ...batch, tweets }, names);
  }
}
