import { countByte, QUOTE } from '../bytes/ascii';
import type { Bytes } from '../bytes/peek';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import type { BlockResult, LineReader, BlockFormat } from './block';

/** Below this, starting threads takes longer than they save. */
const BYTES_READ_ALONE = 8 * 1024 * 1024;
const BLOCK_BYTES = { json: 1024 * 1024, csv: 256 * 1024 };
/** Posts that are handed on in small lots stay in the processor's cache, and die young. */
const STEP_BYTES = 8 * 1024;
const LINES_TRIED = 100;
const MISSES_ALLOWED = 8;

export function* inSteps(reader: Pick<LineReader, 'push'>, bytes: Buffer, sink: Sink): Generator<Chunk> {
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    reader.push(bytes.subarray(at, at + STEP_BYTES));
    yield* sink.drain();
  }
}

async function* inPieces(source: Bytes): AsyncGenerator<Buffer> {
  for await (const bytes of source) {
    for (let at = 0; at < bytes.length; at += BLOCK_BYTES.csv) yield bytes.subarray(at, at + BLOCK_BYTES.csv);
  }
}

/**
 * Just after the last line end or, in a table, the last that seems to be outside quotes. 0 if there is none.
 * Quotes can be counted only from the start of a record. From within a quoted cell, every cut would fall in another.
 */
function cutIn(piece: Buffer, before: Buffer[], { kind, lineEnd }: BlockFormat, startsRecord: boolean): number {
  const last = piece.lastIndexOf(lineEnd);
  if (kind === 'json' || last < 0 || !startsRecord) return last + 1;
  let quotes = before.reduce(
    (sum, bytes) => sum + countByte(bytes, QUOTE, 0, bytes.length),
    countByte(piece, QUOTE, 0, last),
  );
  let end = last;
  for (let tried = 0; end > 0 && tried < LINES_TRIED; tried++) {
    if (quotes % 2 === 0) return end + 1;
    const previous = piece.lastIndexOf(lineEnd, end - 1);
    quotes -= countByte(piece, QUOTE, previous + 1, end);
    end = previous;
  }
  return last + 1;
}

function adopt(
  { lines, posts, unnamedLinks, isUseful, sinkCalls, part }: BlockResult,
  reader: LineReader,
  sink: Sink,
): Chunk {
  for (const call of sinkCalls) {
    if (call.method === 'skip') sink.skip(call.reason, reader.line + call.line);
    else if (call.method === 'flaw') sink.flaw(call.kind, call.detail, reader.line + call.line);
    else sink[call.method](call.text);
  }
  reader.line += lines;
  sink.report.posts += posts;
  sink.unnamedLinks += unnamedLinks;
  sink.isUseful ||= isUseful;
  return { report: sink.report, posts: [], part };
}

/**
 * Pushes all the bytes through the reader, or gets the same outcome from other threads. A block whose guess was
 * wrong is read here after all. `blockFormatOf` gives nothing while the reader cannot be copied.
 */
export async function* readInBlocks(
  source: Bytes,
  reader: LineReader,
  sink: Sink,
  blockFormatOf: () => BlockFormat | undefined,
): AsyncGenerator<Chunk> {
  const queue: { pieces: Buffer[]; reading: Promise<BlockResult | undefined> }[] = [];
  let held: Buffer[] = [];
  let isAssigned = false;
  let bytesRead = 0;
  let heldBytes = 0;
  let hits = 0;
  let misses = 0;

  async function* collect(left: number): AsyncGenerator<Chunk> {
    for (const { pieces, reading } of queue.splice(0, queue.length - left)) {
      const result = await reading;
      if (result !== undefined && reader.isAtRest) {
        hits++;
        yield adopt(result, reader, sink);
      } else {
        misses++;
        for (const bytes of pieces) yield* inSteps(reader, bytes, sink);
      }
    }
  }

  async function* readHere(pieces: Buffer[]): AsyncGenerator<Chunk> {
    yield* collect(0);
    for (const bytes of pieces) yield* inSteps(reader, bytes, sink);
  }

  for await (const piece of inPieces(source)) {
    bytesRead += piece.length;
    const isWorthIt = Math.max(bytesRead, sink.size ?? 0) > BYTES_READ_ALONE && misses <= hits + MISSES_ALLOWED;
    // The threads get ready while this one reads the first rows.
    const pool = isWorthIt ? sink.startPool?.() : undefined;
    const blockFormat = pool && blockFormatOf();
    if (!pool || !blockFormat) {
      yield* readHere([...held.splice(0), piece]);
      continue;
    }
    // After one wrong cut, the blocks in the queue may all be cut wrongly.
    if (!reader.isAtRest) yield* collect(0);
    const startsRecord = reader.isAtRest;
    heldBytes += piece.length;
    const cut = heldBytes < BLOCK_BYTES[blockFormat.kind] ? 0 : cutIn(piece, held, blockFormat, startsRecord);
    if (cut === 0 && heldBytes < BYTES_READ_ALONE) {
      held.push(piece);
      continue;
    }
    const block = [...held, piece.subarray(0, cut)];
    held = [piece.subarray(cut)];
    heldBytes = piece.length - cut;
    if (cut > 0 && startsRecord) {
      if (!isAssigned) pool.assign(blockFormat, sink.report);
      isAssigned = true;
      queue.push({ pieces: block, reading: pool.read(block) });
      yield* collect(Math.min(queue.length, pool.capacity));
    } else yield* readHere(block);
  }
  yield* readHere(held);
}
