// Files state a language as `en`, `EN`, `en-GB`, `eng`, `English` or `Deutsch`. All are kept as codes.
import { remembering } from '../remembering';

const UNDETERMINED = 'und';
/** Names that files use and `Intl` does not. */
const OTHER_NAMES = {
  farsi: 'fa',
  tagalog: 'tl',
  bengali: 'bn',
  haitian: 'ht',
  pushto: 'ps',
  panjabi: 'pa',
  oriya: 'or',
  unknown: UNDETERMINED,
  undefined: UNDETERMINED,
  undetermined: UNDETERMINED,
  'language undefined': UNDETERMINED,
};
const TAG = /^([a-z]{2,3})(?:[-_][a-z\d]{2,8})*$/;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const MOST_REMEMBERED = 1000;

/** `Intl` prefers `fil` for Tagalog, where Twitter and ISO 639-1 have `tl`. */
const canonical = (code: string): string => Intl.getCanonicalLocales(code)[0].split('-')[0].replace(/^fil$/, 'tl');

/** Each language's name in English and in itself, in lower case. */
function codesByName(): Map<string, string> {
  const codes = new Map(Object.entries(OTHER_NAMES));
  const nameIn = (locale: string): Intl.DisplayNames =>
    new Intl.DisplayNames([locale, 'en'], { type: 'language', fallback: 'none' });
  const english = nameIn('en');
  for (const code of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
    const name = english.of(code);
    if (name === undefined || canonical(code) !== code) continue;
    codes.set(name.toLowerCase(), code);
    codes.set((nameIn(code).of(code) ?? name).toLowerCase(), code);
  }
  return codes;
}

let names: Map<string, string> | undefined;

function codeIn(written: string): string {
  const folded = written.normalize('NFKC').trim().toLowerCase();
  const code = TAG.exec(folded)?.[1];
  if (code !== undefined) return code.length === 2 || code === UNDETERMINED ? code : canonical(code);
  names ??= codesByName();
  const plainName = folded.replace(/\s*\(.*\)$|^(?:simplified|traditional|brazilian|british|american) /, '');
  return names.get(plainName) ?? folded;
}

/** The code of a language, without region or script. What names no language is kept, in lower case. */
export const languageCode = remembering(codeIn, MOST_REMEMBERED);

/** Twitter kept the withdrawn codes of Indonesian and Hebrew, which are the same languages as `id` and `he`. */
export function comparableLanguage(written: string): string {
  const code = languageCode(written);
  return /^[a-z]{2}$/.test(code) ? canonical(code) : code;
}
