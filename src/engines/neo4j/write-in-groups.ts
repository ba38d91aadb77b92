import type { Batch } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';

/** The size of a transaction, in ordinary tweets. It bounds the memory of an import, here and on the server. */
const GROUP_SIZE = 10_000;
const PER_TWEET = { sightings: 4, relationships: 20, characters: 2000 };

const sizeOf = ({ tweets, handles, profiles, accountAttributes = [] }: Batch): number =>
  Math.max(
    (handles.length + profiles.length + accountAttributes.length) / PER_TWEET.sightings,
    tweets.reduce(
      (size, { text = '', links, hashtags }) =>
        size +
        Math.max(1, text.length / PER_TWEET.characters, (links.length + hashtags.length) / PER_TWEET.relationships),
      0,
    ),
  );

/** A batch too large for one transaction goes in parts: accounts first, and its checkpoints last. */
function* partsOf(batch: Batch): Generator<Batch> {
  const parts = Math.ceil(sizeOf(batch) / GROUP_SIZE);
  if (parts <= 1) {
    yield batch;
    return;
  }
  const empty = { ...emptyBatch(batch.source), accountAttributes: [] };
  for (const list of ['handles', 'profiles', 'accountAttributes', 'tweets'] as const) {
    const records = batch[list] ?? [];
    const length = Math.ceil(records.length / parts);
    for (let at = 0; at < records.length; at += length) {
      yield { ...empty, attributeNames: batch.attributeNames, [list]: records.slice(at, at + length) };
    }
  }
  yield { ...batch, ...empty };
}

/**
 * Reads on while a write is under way, and writes together whatever has gathered meanwhile. A file goes in large
 * transactions, and a slow stream is still stored as it comes.
 */
export async function writeInGroups(
  batches: AsyncIterable<Batch>,
  write: (group: Batch[]) => Promise<void>,
): Promise<void> {
  let gathered = { group: [] as Batch[], size: 0, isTaken: true };
  let previous = Promise.resolve();
  let latest = Promise.resolve();
  let hasFailed = false;
  try {
    for await (const batch of batches) {
      for (const part of partsOf(batch)) {
        if (gathered.isTaken) {
          gathered = { group: [], size: 0, isTaken: false };
          const next = gathered;
          previous = latest;
          latest = previous.then(() => {
            next.isTaken = true;
            return write(next.group);
          });
          latest.catch(() => {
            hasFailed = true;
          });
        }
        gathered.group.push(part);
        gathered.size += sizeOf(part);
        if (hasFailed) await latest;
        if (gathered.size < GROUP_SIZE) continue;
        gathered.isTaken = true;
        await previous;
      }
    }
  } finally {
    await latest;
  }
}
