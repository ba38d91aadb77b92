import type { Evidence } from './english';
import type { Entry } from './lexicon';
import { newEntry } from './lexicon';
import { splitHashtag } from './split-hashtag';
import type { WordIndex } from './word-index';
import { ROOT, symbolOf } from './word-index';

/** How a token is written. A `name` has a capital in the middle of a sentence, and a `symbol` is an emoji or emoticon. */
export type Style = 'plain' | 'name' | 'shouted' | 'symbol';

export const UNKNOWN = newEntry();
/** Punctuation, by what it ends. */
export const MARKS = { clause: newEntry(), sentence: newEntry(), exclamation: newEntry(), question: newEntry() };

const MARK_OF: Record<string, Entry | undefined> = {
  ...Object.fromEntries([...',;:()"'].map((mark) => [mark, MARKS.clause])),
  ...{ '.': MARKS.sentence, '\n': MARKS.sentence, '!': MARKS.exclamation, '?': MARKS.question },
};
const MARK_BY_CODE = Array.from({ length: 128 }, (_unset, code) => MARK_OF[String.fromCharCode(code)]);

const SPACE = ' '.charCodeAt(0);
const HASH = '#'.charCodeAt(0);
const APOSTROPHE = "'".charCodeAt(0);
const COLON = ':'.charCodeAt(0);
const AT = '@'.charCodeAt(0);
const UNDERSCORE = '_'.charCodeAt(0);
const CURLY_APOSTROPHE = '’'.charCodeAt(0);
const EMOTICON = /(?:>?[:;=]['-]?(?:[()[\]/\\|*]|[dp])|(?<!\S)[()]-?[:;=]|<\/?3|\^_*\^|-_+-)(?![a-z\d/])/iy;
const MAY_START_EMOTICON = Array.from({ length: 128 }, (_unset, code) =>
  '>:;=()<^-'.includes(String.fromCharCode(code)),
);
const LETTER = /[\p{L}\p{Mc}]/u;

const isUpper = (code: number): boolean => code >= 65 && code <= 90;
const isAsciiWord = (code: number): boolean => symbolOf(code) >= 0;
const isOtherLetter = (code: number): boolean =>
  code >= 0xc0 && (code < 0x2000 || code >= 0x3040) && LETTER.test(String.fromCharCode(code));

/** A tweet as entries of the lexicon. Scoring is on the path of every import, so this reads character codes. */
export class Tokens implements Evidence {
  readonly entries: Entry[] = [];
  readonly styles: Style[] = [];
  english = 0;
  foreign = 0;
  unknown = 0;
  private isMidSentence = false;

  constructor(
    private readonly text: string,
    private readonly lexicon: Map<string, Entry>,
    private readonly index: WordIndex<Entry>,
  ) {
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code === SPACE) at++;
      else if (isAsciiWord(code) || isOtherLetter(code)) at = this.readWord(at);
      else if (code === AT || code === HASH) at = this.readTag(at);
      else at = code < 128 ? this.readPunctuation(at, code) : this.readEmoji(at);
    }
  }

  private add(entry: Entry, style: Style): void {
    this.entries.push(entry);
    this.styles.push(style);
  }

  private readWord(start: number): number {
    const { text, index } = this;
    let end = start;
    let node = ROOT;
    let capitals = 0;
    let others = 0;
    let isStretched = false;
    for (let last = 0, run = 0; end < text.length; end++) {
      const code = text.charCodeAt(end);
      const symbol = symbolOf(code);
      if (symbol >= 0) node = index.next(node, symbol);
      else if (isOtherLetter(code)) others++;
      else if (code !== APOSTROPHE && code !== CURLY_APOSTROPHE) break;
      if (isUpper(code)) capitals++;
      run = code === last ? run + 1 : 1;
      isStretched ||= run > 2;
      last = code;
    }
    if (end < text.length && text.charCodeAt(end) === COLON && text.startsWith('://', end)) return this.skipLink(end);

    const entry =
      others > 0 ? undefined : (index.values[node] ?? (isStretched ? this.unstretched(start, end) : undefined));
    const isCapitalised = isUpper(text.charCodeAt(start));
    const isShouted = capitals > 2 && capitals === end - start;
    this.add(entry ?? UNKNOWN, isShouted ? 'shouted' : isCapitalised && this.isMidSentence ? 'name' : 'plain');
    this.isMidSentence = true;

    if (entry?.language === 'english') this.english++;
    // Names such as "De Gea" and "José" turn up in any language. A script without spaces has few, long words.
    else if (entry?.language === 'foreign') this.foreign += isCapitalised ? 0.5 : 1;
    else if (others > 0) this.foreign += others > 2 ? Math.ceil(others / 5) : isCapitalised ? 0.25 : 1;
    else if (!entry && text.charCodeAt(start) >= 97) this.unknown++;
    return end;
  }

  /** "goooood" is "good", and "loooove" is "love". */
  private unstretched(start: number, end: number): Entry | undefined {
    const word = this.text.slice(start, end).toLowerCase();
    return this.lexicon.get(word.replace(/(.)\1{2,}/g, '$1$1')) ?? this.lexicon.get(word.replace(/(.)\1{2,}/g, '$1'));
  }

  private skipLink(at: number): number {
    while (at < this.text.length && this.text.charCodeAt(at) > SPACE) at++;
    return at;
  }

  /** A handle is passed over, and a hashtag is a clause of its own. */
  private readTag(start: number): number {
    const { text } = this;
    let end = start + 1;
    while (end < text.length && (isAsciiWord(text.charCodeAt(end)) || text.charCodeAt(end) === UNDERSCORE)) end++;
    if (text.charCodeAt(start) === AT) return end;
    const words = splitHashtag(text.slice(start + 1, end), this.lexicon);
    for (const word of words) this.add(this.lexicon.get(word) ?? UNKNOWN, 'plain');
    if (words.length > 1) this.add(MARKS.clause, 'plain');
    return end;
  }

  private readPunctuation(at: number, code: number): number {
    if (MAY_START_EMOTICON[code]) {
      EMOTICON.lastIndex = at;
      const emoticon = EMOTICON.exec(this.text)?.[0];
      const entry = emoticon && this.lexicon.get(emoticon.toLowerCase());
      if (entry) {
        this.add(entry, 'symbol');
        return at + emoticon.length;
      }
    }
    const mark = MARK_BY_CODE[code];
    if (mark) this.add(mark, 'plain');
    if (mark && (mark !== MARKS.clause || code === COLON)) this.isMidSentence = false;
    return at + 1;
  }

  private readEmoji(at: number): number {
    const symbol = String.fromCodePoint(this.text.codePointAt(at) ?? 0);
    const entry = this.lexicon.get(symbol);
    // A row of one emoji says little more than one does.
    if (entry && entry !== this.entries.at(-1)) this.add(entry, 'symbol');
    return at + symbol.length;
  }
}
