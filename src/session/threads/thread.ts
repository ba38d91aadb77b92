// The program of a reading thread: from a block's bytes to tweets packed for a store.
import { parentPort, workerData } from 'node:worker_threads';
import { BlockReader } from '../../read/blocks/block-reader';
import { derive } from '../../records/derive';
import { packTweets } from '../../records/packed';
import type { Batch } from '../../records/records';
import { Sightings } from '../../records/sightings';
import { toBatch } from '../../records/to-batch';
import type { Assignment, Reply, Request } from './messages';

const MOST_SIGHTINGS_HELD = 100_000;
const NO_SIGHTINGS = { handles: [], profiles: [] };

const { recipe, source, derived, linksOnly } = workerData as Assignment;
const reader = new BlockReader(recipe);
/** For each block that may yet turn out to have been misread, what it showed of accounts. */
const unsettled: Pick<Batch, 'handles' | 'profiles'>[][] = [];
let sightings = new Sightings();

function takeSightings(): Reply {
  const { handles, profiles } = sightings;
  sightings = new Sightings();
  return { handles, profiles };
}

async function read(bytes: Uint8Array): Promise<Reply> {
  const batches: Batch[] = [];
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const block = reader.read(buffer, (chunk) => batches.push(toBatch(chunk, source, linksOnly)));
  unsettled.push(batches.map(({ handles, profiles }) => ({ handles, profiles })));
  if (!block || batches.some(({ teams, games }) => teams ?? games)) return NO_SIGHTINGS;
  for (const batch of batches) await derive(batch, derived);
  const packed = packTweets(
    batches.flatMap(({ tweets }) => tweets),
    source,
  );
  return { block, packed, ...(sightings.size > MOST_SIGHTINGS_HELD ? takeSightings() : NO_SIGHTINGS) };
}

async function serve(request: Request): Promise<void> {
  if (request.kind === 'settle') {
    for (const seen of unsettled.shift() ?? []) if (request.isUsed) sightings.add(seen);
    return;
  }
  const reply = request.kind === 'read' ? await read(request.bytes) : takeSightings();
  parentPort?.postMessage(reply, reply.packed && [reply.packed.lines.buffer as ArrayBuffer]);
}

let served = Promise.resolve();
parentPort?.on('message', (request: Request) => void (served = served.then(() => serve(request))));
