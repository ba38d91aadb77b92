// The program of a reading thread: from a block's bytes to tweets packed for a store.
import { parentPort, workerData } from 'node:worker_threads';
import { BlockReader } from '../../ingest/blocks/block-reader';
import { derive } from '../../ingest/counting/derive';
import { packMentions, packTweets } from '../../model/records/packed';
import type { Batch } from '../../model/records/records';
import { AccountRecords } from '../../model/records/account-records';
import { toBatch } from '../../ingest/counting/to-batch';
import type { Assignment, Reply, Request } from './messages';

const MOST_ACCOUNT_RECORDS_HELD = 100_000;
const NO_ACCOUNT_RECORDS = { handles: [], profiles: [] };

const { blockFormat, source, derived, linksOnly, mentionsOnly } = workerData as Assignment;
const reader = new BlockReader(blockFormat, mentionsOnly);
/** For each block that may yet turn out to have been misread, what it showed of accounts. */
const unsettled: Pick<Batch, 'handles' | 'profiles'>[][] = [];
let accountRecords = new AccountRecords();

function takeAccountRecords(): Reply {
  const { handles, profiles } = accountRecords;
  accountRecords = new AccountRecords();
  return { handles, profiles };
}

/** One list of all the batches. `flatMap` would take many times as long. */
const joined = <List extends 'tweets' | 'handles' | 'profiles'>(batches: Batch[], list: List): Batch[List][number][] =>
  ([] as Batch[List][number][]).concat(...batches.map((batch) => batch[list]));

async function read(bytes: Uint8Array): Promise<Reply> {
  const batches: Batch[] = [];
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { block, plainMentions } =
    reader.read(buffer, (chunk) => batches.push(toBatch(chunk, source, linksOnly, derived))) ?? {};
  // Mention columns hold their own accounts.
  unsettled.push(mentionsOnly ? [] : batches.map(({ handles, profiles }) => ({ handles, profiles })));
  if (!block || batches.some(({ teams, games }) => teams ?? games)) return NO_ACCOUNT_RECORDS;
  const tweets = joined(batches, 'tweets');
  if (mentionsOnly) {
    const records = { tweets, handles: joined(batches, 'handles'), profiles: joined(batches, 'profiles') };
    const packed = packMentions(records, plainMentions);
    return { block, packed, ...NO_ACCOUNT_RECORDS };
  }
  for (const batch of batches) await derive(batch, derived);
  const accounts = accountRecords.size > MOST_ACCOUNT_RECORDS_HELD ? takeAccountRecords() : NO_ACCOUNT_RECORDS;
  return { block, packed: packTweets(tweets, source), ...accounts };
}

async function serve(request: Request): Promise<void> {
  if (request.kind === 'settle') {
    for (const seen of unsettled.shift() ?? []) if (request.isUsed) accountRecords.add(seen);
    return;
  }
  const reply = request.kind === 'read' ? await read(request.bytes) : takeAccountRecords();
  parentPort?.postMessage(reply, reply.packed?.lines && [reply.packed.lines.buffer as ArrayBuffer]);
}

let served = Promise.resolve();
parentPort?.on('message', (request: Request) => {
  served = served.then(() => serve(request));
});
