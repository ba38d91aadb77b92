import { countByte, CR, LF, lineEndOf } from './bytes/ascii';
import { type Bytes, peek } from './bytes/peek';
import { toUtf8 } from './bytes/to-utf8';
import { NothingToRead } from './faults';
import { isFixtureDocument, readFixtureDocument } from './games/read-document';
import type { Companions } from './json/companions';
import { readJson } from './json/read-json';
import { isOutbox, readOutbox } from './json/read-outbox';
import { isScript, readScript } from './json/read-script';
import { isGdf, isGml, isGraphJson, isGraphStart, isXml } from './networks/graph-signatures';
import { readEdgeText, sniffEdgeText } from './networks/read-edge-text';
import type { Chunk } from './reading';
import type { Sink } from './sink';
import { isSql, readSql } from './sql/read-sql';
import { readCsv } from './table/read-csv';

const HEAD_BYTES = 64 * 1024;
const MOST_HEAD_BYTES = 8 * 1024 * 1024;
const HEAD_LINES = 5;

const JSON_START = /^\s*(?:\{\s*["}]|\{\s*$|\[\s*(?:[[\]{"]|\d+\s*[,\]]|null|$)|"\{\\")/;

/** JSON is known by its first line, so a live stream is read at once. Anything else needs a fair sample. */
function isEnough(head: Buffer): boolean {
  const lines = Math.max(countByte(head, LF, 0, head.length), countByte(head, CR, 0, head.length));
  if (/^\s*[[{]+"/.test(head.toString('latin1', 0, 100)))
    return (head.includes(LF) && !isGraphStart(head)) || head.length >= HEAD_BYTES;
  return head.length >= (lines >= HEAD_LINES ? HEAD_BYTES : MOST_HEAD_BYTES);
}

/** JSON Lines whose first lines are torn, or are a collector's chatter. */
function hasJsonLines(text: string): boolean {
  const lines = text.split(/[\r\n]+/, 50).filter((line) => line.trim() !== '');
  const records = lines.filter((line) => /^\s*\{\s*"[^"]*"\s*:/.test(line)).length;
  return records > 0 && records >= (lines.length - 1) / 3;
}

/** Reads a stream of text in whichever format it turns out to be. */
export async function* readText(source: Bytes, sink: Sink, companions?: Companions): AsyncGenerator<Chunk> {
  const [head, bytes] = await peek(await toUtf8(source, sink), isEnough);
  const text = head.toString();
  const start = text.slice(0, HEAD_BYTES);
  const lineEnd = lineEndOf(head.subarray(0, HEAD_BYTES));
  if (text.trim() === '' && head.length < MOST_HEAD_BYTES) {
    throw new NothingToRead(
      `${sink.file} is ${sink.isCutShort ? 'cut off at its start' : 'empty'}. Give a file of tweets.`,
    );
  }
  if (isXml(start)) await (await import('./networks/read-graph-xml')).readGraphXml(bytes, sink);
  else if (isGraphJson(start)) await (await import('./networks/read-graph-json')).readGraphJson(bytes, sink);
  else if (isGdf(start)) await (await import('./networks/read-gdf')).readGdf(bytes, lineEnd, sink);
  else if (isGml(start)) await (await import('./networks/read-gml')).readGml(bytes, lineEnd, sink);
  else if (isFixtureDocument(start)) await readFixtureDocument(bytes, sink);
  else if (isOutbox(start)) yield* readOutbox(bytes, sink);
  else if (isScript(start)) yield* readScript(bytes, lineEnd, sink, companions);
  else if (isSql(start)) yield* readSql(start, bytes, lineEnd, sink);
  else if (JSON_START.test(text) || hasJsonLines(text)) yield* readJson(bytes, lineEnd, sink, companions);
  else yield* readTable(head, bytes, lineEnd, sink);
}

async function* readTable(head: Buffer, bytes: Bytes, lineEnd: number, sink: Sink): AsyncGenerator<Chunk> {
  const edgeText = sink.isLive ? undefined : sniffEdgeText(head, lineEnd, sink);
  if (edgeText) await readEdgeText(edgeText, bytes, lineEnd, sink);
  else yield* readCsv(head, bytes, lineEnd, sink);
}
