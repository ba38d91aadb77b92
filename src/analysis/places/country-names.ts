// Turns a country's name, in any common language, into its ISO 3166-1 code.
import countries from 'i18n-iso-countries';

/** Names that neither list of translations has, and the countries of the United Kingdom. */
const OTHER_NAMES: Record<string, string[]> = {
  GB: ['England', 'Scotland', 'Wales', 'Northern Ireland', 'Britain'],
  NL: ['Holland'],
  KR: ['Korea', 'Republic of Korea'],
  KP: ["Democratic People's Republic of Korea"],
  CD: ['Democratic Republic of Congo', 'DR Congo'],
  CN: ['中华人民共和国', '中華人民共和國'],
  TH: ['ประเทศไทย'],
  PH: ['Republika ng Pilipinas'],
  TR: ['Turkey'],
  LA: ["Lao People's Democratic Republic"],
  MK: ['Macedonia', 'Former Yugoslav Republic of Macedonia'],
  SZ: ['Swaziland'],
  MM: ['Burma'],
};
const STYLE_OF_STATE =
  /^(?:the )?(?:.*?(?:republic|kingdom|state|commonwealth|principality|sultanate|duchy|union) of )?(?:the )?/;

const keyOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f.'’]/g, '')
    .replace(/[\s,()_-]+/g, ' ')
    .trim();

const CODES = Object.keys(countries.getAlpha2Codes());
const OTHER_LANGUAGES = countries.getSupportedLanguages().filter((language) => language !== 'en');

function indexOf(languages: readonly string[], index = new Map<string, string>()): Map<string, string> {
  const add = (name: string | undefined, code: string): unknown =>
    name && !index.has(keyOf(name)) && index.set(keyOf(name), code);
  for (const language of languages) {
    const display = new Intl.DisplayNames([language], { type: 'region', fallback: 'none' });
    const listed = countries.getNames(language, { select: 'all' });
    for (const code of CODES) add(display.of(code), code);
    for (const code of CODES) for (const name of listed[code] ?? []) add(name, code);
  }
  return index;
}

const codes = CODES.flatMap((code) =>
  [code, countries.alpha2ToAlpha3(code) ?? code, ...(OTHER_NAMES[code] ?? [])].map(
    (name) => [keyOf(name), code] as const,
  ),
);
const english = indexOf(['en'], new Map(codes));
let translated: Map<string, string> | undefined;

/** The two-letter code for a code or a name. A name that two countries share goes to its English meaning. */
export function countryNamed(name: string): string | undefined {
  const key = keyOf(name);
  const bare = key.replace(STYLE_OF_STATE, '');
  const code = english.get(key) ?? english.get(bare);
  if (code !== undefined) return code;
  translated ??= indexOf(OTHER_LANGUAGES);
  return translated.get(key) ?? translated.get(bare);
}
