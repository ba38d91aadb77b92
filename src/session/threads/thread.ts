// The program of a reading thread: from a block's bytes to a part.
import { parentPort } from 'node:worker_threads';
import type { BlockFormat, BlockResult } from '../../ingest/blocks/block';
import { BlockReader } from '../../ingest/blocks/block-reader';
import { derive } from '../../ingest/counting/derive';
import { toBatch } from '../../ingest/counting/to-batch';
import type { RecordField } from '../../model/records/fields';
import { PartWriter } from '../../model/records/part';

export interface Assignment {
  blockFormat: BlockFormat;
  source: number;
  fields: readonly RecordField[];
}

type Task = Assignment & { reader: BlockReader; writer: PartWriter };

let task: Task;

/** Gives nothing for a block that the main thread has to read: one that ends within a record, or that holds games. */
async function read(bytes: Buffer): Promise<BlockResult | undefined> {
  const { reader, writer, source, fields } = task;
  let hasFixtures = false;
  for (const chunk of reader.read(bytes)) {
    hasFixtures ||= (chunk.teams ?? chunk.games) !== undefined;
    writer.add(await derive(toBatch(chunk, source, fields), fields));
  }
  const part = writer.take();
  const account = reader.account();
  return account && !hasFixtures ? { ...account, part } : undefined;
}

async function answer(message: Assignment | Uint8Array): Promise<void> {
  if ('blockFormat' in message) {
    task = { ...message, reader: new BlockReader(message.blockFormat), writer: new PartWriter(message.fields) };
    return;
  }
  const result = await read(Buffer.from(message.buffer, message.byteOffset, message.length));
  const buffers = Object.values(result?.part.tables ?? {}).map(({ buffer }) => buffer as ArrayBuffer);
  parentPort?.postMessage(result, buffers);
}

// Blocks are answered in the order in which they came.
let answered = Promise.resolve();
parentPort?.on('message', (message: Assignment | Uint8Array) => {
  answered = answered.then(() => answer(message));
});
