import fs from 'node:fs';
import path from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { RecordReader } from '../../src/ingest/json/record-reader';
import { readBytes } from '../../src/ingest/read-bytes';
import { readInputs } from '../../src/ingest/read-inputs';
import { Sink } from '../../src/ingest/sink';
import { scratchFile, scratchFolder } from '../support/scratch';

async function gather(chunks) {
  const all = { posts: [], accounts: [], teams: [], games: [], reports: [] };
  for await (const chunk of chunks) {
    for (const kind of ['posts', 'accounts', 'teams', 'games']) all[kind].push(...(chunk[kind] ?? []));
    if (!all.reports.includes(chunk.report)) all.reports.push(chunk.report);
  }
  return {
    ...all,
    tweets: all.posts.filter(({ collected }) => collected),
    report: all.reports[0],
    warnings: all.reports.flatMap(({ warnings }) => warnings),
  };
}

export const readPaths = (paths, options?) => gather(readInputs([paths].flat(), options));
export const read = (content, options?, name = 'input') => readPaths(scratchFile(name, content), options);

export function readPieces(pieces) {
  async function* source() {
    yield* pieces;
  }
  async function* chunks() {
    const sink = new Sink('stream', {});
    try {
      yield* readBytes(source(), sink);
      yield* sink.drain();
      yield { report: sink.report, posts: [] };
    } finally {
      sink.close();
    }
  }
  return gather(chunks());
}

/** Gives a function that reads one parsed JSON record at a time, as a collector does. */
export function createRecordReader(name) {
  const sink = new Sink(name, {});
  const reader = new RecordReader(sink);
  return (record) => {
    reader.readValue(record);
    return sink.take();
  };
}

export const jsonLines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
export const iso = (at) => new Date(at).toISOString().replace('.000', '');
export const linksOf = ({ links }) => [
  ...new Set(links.map(({ kind, account }) => `${kind} ${account.handle ?? account.id}`)),
];

/** The id that Twitter would give a tweet at that time. */
export const idAt = (time, serial = 1) => String(((BigInt(Date.parse(time)) - 1288834974657n) << 22n) + BigInt(serial));

export function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries<string>(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

function fields(...pairs) {
  return Buffer.concat(pairs.map(([size, value]) => Buffer.from(new Uint32Array([value]).buffer).subarray(0, size)));
}

export function zipOf(files) {
  const [body, directory] = [[], []];
  for (const [entry, content] of Object.entries<string>(files)) {
    const [name, plain] = [Buffer.from(entry), Buffer.from(content)];
    const packed = deflateRawSync(plain);
    const shared = fields(
      [2, 20],
      [2, 0x800],
      [2, 8],
      [4, 0],
      [4, crc32(plain)],
      [4, packed.length],
      [4, plain.length],
      [2, name.length],
      [2, 0],
    );
    directory.push(
      fields([4, 0x02014b50], [2, 20]),
      shared,
      Buffer.alloc(10),
      fields([4, Buffer.concat(body).length]),
      name,
    );
    body.push(fields([4, 0x04034b50]), shared, name, packed);
  }
  const [start, listing, count] = [Buffer.concat(body), Buffer.concat(directory), Object.keys(files).length];
  return Buffer.concat([
    start,
    listing,
    fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length], [4, start.length], [2, 0]),
  ]);
}
