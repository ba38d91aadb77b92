// Whether the blocks of a table are cut where other threads can read them. A wrong cut changes no answer, only the speed.
import { readInBlocks } from '../../src/ingest/blocks/read-in-blocks';
import { Sink } from '../../src/ingest/sink';

const NEWLINE = 10;

/** Rows of 100 bytes, whose quoted cell has one line break. */
const ROW = `<,"${'a'.repeat(45)}\n${'b'.repeat(47)}",>\n`;
const STRAY_QUOTE = `<,${'5" disk'.padEnd(95)},>\n`;

/** In these files a record starts with `<` and ends with `>`, so no parser is needed to tell a right cut. */
const endsRecord = (bytes) => bytes.at(-1) === NEWLINE && bytes.at(-2) === '>'.charCodeAt(0);

async function shareReadByThreads(text) {
  const bytes = Buffer.from(text);
  let readHere = 0;
  const reader = {
    line: 1,
    isAtRest: true,
    last: Buffer.alloc(0),
    push(more) {
      readHere += more.length;
      this.last = Buffer.concat([this.last, more]).subarray(-2);
      this.isAtRest = endsRecord(this.last);
    },
  };
  const result = { lines: 0, posts: 0, unnamedLinks: 0, isUseful: true, sinkCalls: [], part: {} };
  const sink = new Sink('table.csv', {});
  sink.size = bytes.length;
  sink.startPool = () => ({
    capacity: 6,
    assign() {},
    read: async (pieces) => (endsRecord(Buffer.concat(pieces)) ? result : undefined),
  });
  // As for a real table, the first rows are read here.
  const formatOf = () => (readHere > 0 ? { kind: 'csv', lineEnd: NEWLINE } : undefined);
  const chunks = [];
  for await (const chunk of readInBlocks([bytes], reader, sink, formatOf)) chunks.push(chunk);
  return 1 - readHere / bytes.length;
}

/** Most rows are on one line, as most tweets are. */
const TWENTY_ROWS = ROW + ROW.replace('\n', ' ').repeat(19);

test('threads read a table whose first piece ends within a quoted cell', async () => {
  // That piece has 262,144 bytes, so it ends at the 44th byte of a row.
  expect(await shareReadByThreads(TWENTY_ROWS.repeat(10_000))).toBeGreaterThan(0.9);
});

test('threads go on reading a table after a stray quote', async () => {
  const header = `<${'h'.repeat(41)}>\n`;
  const text = header + TWENTY_ROWS.repeat(2000) + STRAY_QUOTE + TWENTY_ROWS.repeat(8000);
  expect(await shareReadByThreads(text)).toBeGreaterThan(0.8);
});
