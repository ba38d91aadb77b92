// One table of everything that the scorer knows of a token. Its weights are the mean of two published lexicons:
// VADER (Hutto and Gilbert, 2014) and AFINN-165 (Nielsen, 2011).
import fs from 'node:fs';
import { NEUTRAL_PHRASES, NEUTRAL_WORDS, WEIGHTED_EMOJI, WEIGHTED_PHRASES } from './additions';
import { ENGLISH_WORDS, FOREIGN_WORDS } from './english';
import { CONTRASTS, INTENSIFIERS, NEGATIONS, SOFTENERS, SUPPOSITIONS } from './grammar';

export type Role = 'negation' | 'intensifier' | 'softener' | 'contrast' | 'supposition';

export interface Entry {
  /** From -4 to 4. Undefined for a token that is not rated, and for the start of a phrase. */
  weight: number | undefined;
  role: Role | undefined;
  language: 'english' | 'foreign' | undefined;
  /** The tokens that go on from this one to make a phrase. */
  next: Map<Entry, Entry> | undefined;
}

export const newEntry = (): Entry => ({ weight: undefined, role: undefined, language: undefined, next: undefined });

/** A word that only one lexicon rates is less surely emotional. */
const UNCONFIRMED = 0.75;
const PLAIN_WORDS = /^[a-z][a-z' -]+$/;
/** The other short entries of VADER, such as "d8" and "l", are far more often something else. */
const EMOTICON = /^(?:[>]?[:;=]['-]?[()[\]dp/\\|*]+|[()]-?[:;=]|<\/?3+|\^_*\^|-_+-|xd)$/;

const packaged = (file: string): string => fs.readFileSync(require.resolve(file), 'utf8');

function publishedWeights(): Map<string, number> {
  const afinn = new Map(
    Object.entries(JSON.parse(packaged('sentiment/languages/en/labels.json')) as Record<string, number>),
  );
  const vader = new Map<string, number>();
  for (const [, term, mean] of packaged('vader-sentiment/vader_lexicon.txt').matchAll(/^(.+?)\t(.+?)\t/gm)) {
    vader.set(term.toLowerCase(), Number(mean));
  }
  const weights = new Map<string, number>();
  for (const term of new Set([...vader.keys(), ...afinn.keys()])) {
    const a = vader.get(term);
    const b = afinn.get(term);
    if (EMOTICON.test(term)) weights.set(term, a ?? 0);
    else if (PLAIN_WORDS.test(term) && term.length > 2) {
      const weight = a !== undefined && b !== undefined ? (a + b) / 2 : (a ?? b ?? 0) * UNCONFIRMED;
      weights.set(term.replaceAll("'", '').replaceAll('-', ' '), weight);
    }
  }
  return weights;
}

/** Entries by token: in lower case, with no apostrophes. */
export function loadLexicon(): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const within = <Key>(map: Map<Key, Entry>, key: Key): Entry => map.get(key) ?? map.set(key, newEntry()).get(key)!;
  const entryOf = (phrase: string): Entry =>
    phrase
      .split(' ')
      .map((token) => within(entries, token))
      .reduce((start, entry) => {
        start.next ??= new Map<Entry, Entry>();
        return within(start.next, entry);
      });

  for (const [term, weight] of publishedWeights()) Object.assign(entryOf(term), { weight, language: 'english' });
  for (const word of NEUTRAL_WORDS) entryOf(word).weight = undefined;
  for (const phrase of NEUTRAL_PHRASES) entryOf(phrase).weight = 0;
  for (const [weight, phrases] of WEIGHTED_PHRASES) for (const phrase of phrases) entryOf(phrase).weight = weight;
  for (const [weight, all] of WEIGHTED_EMOJI) for (const emoji of all) entryOf(emoji).weight = weight;
  const roles: Record<Role, string[]> = {
    negation: NEGATIONS,
    intensifier: INTENSIFIERS,
    softener: SOFTENERS,
    contrast: CONTRASTS,
    supposition: SUPPOSITIONS,
  };
  for (const [role, words] of Object.entries(roles))
    for (const word of words) Object.assign(entryOf(word), { role, language: 'english' });
  for (const word of ENGLISH_WORDS) entryOf(word).language = 'english';
  for (const word of FOREIGN_WORDS) entryOf(word).language = 'foreign';
  // These are rated, or negate, in English, and are common words of other languages too.
  for (const word of ['no', 'so', 'die', 'war', 'haha', 'hahaha', 'lol']) entryOf(word).language = undefined;
  for (const [token, entry] of entries) if (EMOTICON.test(token)) entry.language = undefined;
  return entries;
}
