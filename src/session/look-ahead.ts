import type { Batch } from '../model/records/records';

/** Pairing a tweet's hashtags takes their number squared in steps, and this many steps take the memory of one tweet. */
const STEPS_PER_TWEET = 25;

/** The tweets of a batch, where one with many hashtags counts as several. */
function sizeOf({ part, tweets }: Batch): number {
  // Only DuckDB takes parts, and only large files make them.
  if (part) return Infinity;
  return tweets.reduce((size, { hashtags }) => size + Math.max(1, hashtags.length ** 2 / STEPS_PER_TWEET), 0);
}

/** Reads until more than `tweets` have come, and gives all the batches back, with whether those were all there are. */
export async function lookAhead(
  batches: AsyncGenerator<Batch>,
  tweets: number,
): Promise<{ isAll: boolean; batches: AsyncGenerator<Batch> }> {
  const held: Batch[] = [];
  let seen = 0;
  let isAll = false;
  while (seen <= tweets && !isAll) {
    const next = await batches.next();
    if (next.done) isAll = true;
    else {
      held.push(next.value);
      seen += sizeOf(next.value);
    }
  }
  async function* replay(): AsyncGenerator<Batch> {
    for (let batch = held.shift(); batch; batch = held.shift()) yield batch;
    yield* batches;
  }
  return { isAll, batches: replay() };
}
