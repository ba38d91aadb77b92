// Splits a tweet into words, in any script.
import { remembering } from '../../../model/remembering';

/** Links, handles, and the last word of a tweet that was cut short. */
const NOT_WORDS = /https?:\S*|[@＠]\w+|&\w+;|[\p{L}\p{N}#]+…/gu;
const WORD = /[#＃]?[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*(?:['’]\p{L}+)*|⚽|🟥/gu;
/** Scripts that are written without spaces. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const MOST_REMEMBERED = 50_000;

export interface Word {
  /** What it is counted by: see `keyOf`. */
  key: string;
  written: string;
  /** What stands between it and the word before. */
  gap: string;
  opensSentence: boolean;
}

let segmenter: Intl.Segmenter | undefined;

function fold(written: string): string {
  const plain = written
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/'s$/, '');
  const isShouted = /(\p{L})\1\1/u.test(plain);
  return isShouted ? plain.replace(/(\p{L})\1+/gu, '$1') : plain;
}

/** The same for "Suárez" and "suarez's", and for "GOOOAAL" and "goal". */
export const keyOf = remembering(fold, MOST_REMEMBERED);

function piecesOf(run: string): string[] {
  if (!UNSPACED.test(run) || /^[#＃]/.test(run)) return [run];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return Array.from(segmenter.segment(run), ({ segment }) => segment);
}

/** The text with a bar in the place of each link and handle, so that no phrase runs across one. */
export const withoutLinks = (text: string): string => text.replace(NOT_WORDS, '|');

export function wordsIn(text: string): Word[] {
  const bare = withoutLinks(text);
  const words: Word[] = [];
  let previousEnd = 0;
  for (const match of bare.matchAll(WORD)) {
    let gap = bare.slice(previousEnd, match.index);
    previousEnd = match.index + match[0].length;
    for (const written of piecesOf(match[0])) {
      const opensSentence = words.length === 0 || /[.!?\n]/.test(gap);
      words.push({ key: keyOf(written), written, gap, opensSentence });
      gap = '';
    }
  }
  return words;
}

/** The keys of `wordsIn`, at less cost. */
export function keysIn(text: string): string[] {
  const runs = withoutLinks(text).match(WORD) ?? [];
  return (UNSPACED.test(text) ? runs.flatMap(piecesOf) : runs).map(keyOf);
}

export const isHashtag = (key: string): boolean => key.startsWith('#');

export const withoutHash = (key: string): string => (isHashtag(key) ? key.slice(1) : key);
