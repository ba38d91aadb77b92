// X's archive holds its JSON in scripts, as `window.YTD.tweets.part0 = [...]`.
import { type Bytes, peek } from '../bytes/peek';
import { NothingToRead } from '../faults';
import type { Account } from '../../model/post';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import type { Companions } from './companions';
import { readJson } from './read-json';

const ASSIGNMENT = /^\s*(?:window\.(?:YTD\.)?|Grailbird\.data\.)(\w+)[\w.]*[ \t]*=/;
const TWEET_PARTS = /^(?:tweets?|community_tweet|tweets_\d+_\d+)$/;
const SEARCHED_BYTES = 8 * 1024 * 1024;
/** With a dot, it can be nobody's handle on X. */
const STAND_IN = 'archive.owner';

export const isScript = (head: string): boolean => ASSIGNMENT.test(head);

/** The link to a picture names the tweet that has it, and that tweet's author. */
function ownerShownBy(text: string): Account | undefined {
  const ids = new Set(Array.from(text.matchAll(/"id_str"\s*:\s*"(\d+)"/g), (match) => match[1]));
  const links = text.matchAll(
    /"expanded_url"\s*:\s*"https?:\/\/(?:twitter|x)\.com\/(\w+)\/status\/(\d+)\/(?:photo|video)/g,
  );
  for (const [, handle, id] of links) if (ids.has(id)) return { handle };
  return undefined;
}

async function* without(length: number, bytes: Bytes): Bytes {
  for await (const piece of bytes) {
    yield piece.subarray(length);
    length = Math.max(0, length - piece.length);
  }
}

export async function* readScript(
  source: Bytes,
  lineEnd: number,
  sink: Sink,
  companions: Companions = {},
): AsyncGenerator<Chunk> {
  const [head, bytes] = await peek(source, ({ length }) => length >= (companions.owner ? 1000 : SEARCHED_BYTES));
  const text = head.toString('latin1', 0, SEARCHED_BYTES);
  const [assignment = '', part = ''] = ASSIGNMENT.exec(text) ?? [];
  if (!TWEET_PARTS.test(part)) {
    throw new NothingToRead(
      `${sink.file} is the "${part}" part of an X archive. Give its tweets.js, or the whole archive.`,
    );
  }
  let owner = companions.owner ?? ownerShownBy(text);
  if (!owner && sink.options.postedBy) owner = { handle: sink.options.postedBy.replace(/^@/, '') };
  if (!owner && !assignment.includes('Grailbird')) {
    sink.warn(
      `it does not say whose tweets these are, so their author is "${STAND_IN}". Put account.js beside it, or give --posted-by.`,
    );
    owner = { handle: STAND_IN };
  }
  yield* readJson(without(assignment.length, bytes), lineEnd, sink, { ...companions, owner });
}
