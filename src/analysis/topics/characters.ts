// What "without case" and "whole words" mean. The matcher and the engines' pattern are both built from this.

/** Letters of scripts that put no spaces between words: Thai, Lao, kana and Han. */
export const UNSPACED = '\u0e00-\u0eff\u3040-\u30ff\u3400-\u9fff';
export const WORD = '\\p{L}\\p{N}\\p{M}_';
/** They follow an emoji, and Unicode counts them as marks. */
export const EMOJI_MARKS = '\ufe0e\ufe0f\u20e3';

/** Characters that are matched as one, which is the first of each. Turkish pairs its two i's with other capitals. */
export const ALIKE = [' \t\r\n\u00a0\u3000', "'’", '#＃', 'iıİ'];

/** How firmly a character is joined to its neighbours. */
export const BOND = { none: 0, unspaced: 1, word: 2 } as const;
export type Bond = (typeof BOND)[keyof typeof BOND];

const IS_UNSPACED = new RegExp(`[${UNSPACED}]`);
const IS_WORD = new RegExp(`[${WORD}]`, 'u');

export function bondOf(character: string): Bond {
  if (!IS_WORD.test(character) || EMOJI_MARKS.includes(character)) return BOND.none;
  return IS_UNSPACED.test(character) ? BOND.unspaced : BOND.word;
}

/** Folds one UTF-16 unit into one, so that a text keeps its length. */
export function foldUnit(unit: string): string {
  const alike = ALIKE.find((group) => group.includes(unit));
  if (alike) return alike[0];
  const upper = unit.toUpperCase();
  const folded = (upper.length === 1 ? upper : unit).toLowerCase();
  return folded.length === 1 ? folded : unit;
}

/** A term as it is matched. Two that fold alike are the same term. */
export const foldTerm = (term: string): string =>
  term.toWellFormed().normalize('NFC').trim().replace(/\s+/g, ' ').split('').map(foldUnit).join('');

/** The firmest bond that the character before a folded term, and the one after it, may have in a whole-word match. */
export function edgesOf(term: string): { before: Bond; after: Bond } {
  const characters = [...term];
  const beside = (edge = ''): Bond => (bondOf(edge) === BOND.word ? BOND.unspaced : BOND.word);
  const last = characters.at(-1) ?? '';
  // A hashtag or a handle ends only where its letters do, in any script.
  if (/^[#@]\S+$/.test(term))
    return { before: BOND.unspaced, after: bondOf(last) === BOND.none ? BOND.word : BOND.none };
  return { before: beside(characters[0]), after: beside(last) };
}
