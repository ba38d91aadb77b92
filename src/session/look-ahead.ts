import type { Batch } from '../model/records/records';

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
      seen += next.value.packed?.count ?? next.value.tweets.length;
    }
  }
  async function* replay(): AsyncGenerator<Batch> {
    for (let batch = held.shift(); batch; batch = held.shift()) yield batch;
    yield* batches;
  }
  return { isAll, batches: replay() };
}
