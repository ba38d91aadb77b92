import { createHmac, randomBytes } from 'node:crypto';
import type { Engine } from '../../engines/engine';
import type { KeepOption } from '../../model/attributes';
import { remembering } from '../../model/remembering';
import { foldHandle, foldHashtag } from '../../model/text/fold';
import { MINUTE } from '../../model/time/units';

export interface AnonymizeOption extends KeepOption {
  /** Replace accounts with pseudonyms, and leave out names, ids, text, exact positions, and attributes not in `keep`. */
  anonymize?: boolean;
}

/** With no vowels, a pseudonym cannot spell a word or a name. */
const LETTERS = 'bcdfghjklmnpqrstvwxz23456789';
/** Long enough that two of a million accounts, or of a hundred million tweets, are most unlikely to share one. */
const LENGTHS = { user: 11, tag: 11, tweet: 16 };

/** A name this long gives an account away anywhere in a hashtag. One letter shorter, it does so at either end. */
const LEAST_LENGTH_WITHIN = 4;

/** A handle, a name or a hashtag as letters and digits alone, without accents. */
const spellingOf = (name: string): string =>
  foldHashtag(name)
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Whether a hashtag gives away one of the spellings of handles, names and ids. */
function givesAway(hashtag: string, spellings: ReadonlySet<string>): boolean {
  const spelling = spellingOf(hashtag);
  const shortEnds = [spelling.slice(0, LEAST_LENGTH_WITHIN - 1), spelling.slice(1 - LEAST_LENGTH_WITHIN)];
  if ([spelling, ...shortEnds].some((part) => spellings.has(part))) return true;
  for (let start = 0; start < spelling.length; start++) {
    for (let end = start + LEAST_LENGTH_WITHIN; end <= spelling.length; end++) {
      if (spellings.has(spelling.slice(start, end))) return true;
    }
  }
  return false;
}

/** Gives the stand-ins for whatever could identify an account. The same thing always gets the same stand-in. */
export class Anonymizer {
  readonly #salt: string | Buffer;
  readonly #spellings: ReadonlySet<string>;

  /** `identities` are the handles, names and ids that a hashtag must not give away. */
  constructor(identities: Iterable<string>, salt: string | Buffer) {
    this.#spellings = new Set(Array.from(identities, spellingOf).filter((spelling) => spelling !== ''));
    this.#salt = salt;
  }

  /** For the label that the questions give an account: its latest handle, or else its id. */
  readonly account = remembering((label: string) => this.pseudonym('user', foldHandle(label)));

  tweet(id: string): string {
    return this.pseudonym('tweet', id);
  }

  /** The hashtag itself, unless it holds an account's handle, name or id. */
  hashtag(name: string): string {
    return givesAway(name, this.#spellings) ? this.pseudonym('tag', name) : name;
  }

  /** To the minute, since a tweet's id can be worked out from its exact time. */
  time(instant: number): number {
    return Math.floor(instant / MINUTE) * MINUTE;
  }

  /** A latitude or a longitude to the whole degree, which is about 100 km. */
  degrees(exact: number): number {
    return Math.round(exact) || 0;
  }

  private pseudonym(kind: keyof typeof LENGTHS, identity: string): string {
    const digest = createHmac('sha256', this.#salt).update(`${kind}:${identity}`).digest();
    const letters = Array.from(digest.subarray(0, LENGTHS[kind]), (byte) => LETTERS[byte % LETTERS.length]);
    return `${kind}_${letters.join('')}`;
  }
}

async function identitiesIn(engine: Engine): Promise<Set<string>> {
  const identities = new Set<string>();
  // A network file has no hashtags.
  if (engine.edgeList) return identities;
  for await (const { handles, profiles, tweets } of engine.dump()) {
    for (const { user, handle } of handles) identities.add(user).add(handle);
    for (const { user, name } of profiles) identities.add(user).add(name ?? user);
    // The accounts come first.
    if (tweets.length > 0) break;
  }
  const { teams, games } = await engine.fixtures();
  for (const handle of [...teams, ...games].flatMap((owner) => owner.handles)) identities.add(handle);
  return identities;
}

/** The salt is random, and so are the pseudonyms, unless TWEETGRAPH_SALT sets it. */
export const anonymizerOf = async (engine: Engine): Promise<Anonymizer> =>
  new Anonymizer(await identitiesIn(engine), process.env.TWEETGRAPH_SALT || randomBytes(32));
