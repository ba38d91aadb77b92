import type { Readable } from 'node:stream';
import { fileError } from '../model/errors';
import { type Bytes, peek } from '../ingest/bytes/peek';
import { NothingToRead } from '../ingest/faults';
import { readBytes } from '../ingest/read-bytes';
import { Inbox } from './inbox';
import type { Intake } from './intake';
import { readLines } from './lines';
import type { Arrival } from './arrival';
import type { Run, Source } from './source';
import { whenAborted } from './waiting';

const NAME = 'standard input';
const HEAD_BYTES = 64 * 1024;
const WHOLE_LINE = /\S.*\r?\n/;
/** A few lines of a collector's chatter, or a torn line, may come first. */
const RECORD_LINE = /^(?:\xef\xbb\xbf)?\{\s*".*\}[ \t\r]*\n/m;
const CHATTER_LINES = 4;

const hasRecordLine = (head: Buffer): boolean => RECORD_LINE.test(head.toString('latin1'));

function isEnough(head: Buffer): boolean {
  const lines = head.toString('latin1').split(WHOLE_LINE, CHATTER_LINES + 2).length - 1;
  return head.length >= HEAD_BYTES || lines > CHATTER_LINES || hasRecordLine(head);
}

/** Any other format is read as a file is, and so may be stored only when enough of it has come. */
async function* readAsFile(bytes: Bytes, intake: Intake): AsyncGenerator<Arrival> {
  const unsaved: Buffer[] = [];
  async function* copied(): Bytes {
    for await (const piece of bytes) yield unsaved[unsaved.push(piece) - 1];
  }
  const raw = (): Buffer => Buffer.concat(unsaved.splice(0));
  const { sink, relations } = intake;
  try {
    for await (const chunk of readBytes(copied(), sink)) yield { ...intake.select(chunk), raw: raw() };
    yield { posts: [], raw: raw() };
    for (const chunk of sink.drain()) yield intake.select(chunk);
    for (const chunk of relations.end(sink.report.posts > 0)) yield intake.select(chunk);
  } finally {
    sink.close();
    relations.tweets.dispose();
  }
}

/** A pipe, followed until it closes. */
export function standardInputSource(input: Readable = process.stdin): Source {
  async function* arrivals({ intake, signal }: Run): AsyncGenerator<Arrival> {
    const inbox = Inbox.of(input);
    const callOff = whenAborted(signal, () => input.destroy());
    try {
      const [head, bytes] = await peek(inbox, isEnough);
      if (head.length > 0) yield* hasRecordLine(head) ? readLines(bytes, intake) : readAsFile(bytes, intake);
    } catch (error) {
      if (!(error instanceof NothingToRead && signal.aborted)) throw error;
    } finally {
      callOff();
      input.destroy();
    }
    if (inbox.failure) throw fileError('read', NAME, inbox.failure);
  }
  return { name: NAME, arrivals };
}
