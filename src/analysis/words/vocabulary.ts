import { RunTable } from './run-table';
import { withoutLeadingRt, wordsOfRun } from './segment';

const SPACE = 32;
const LINE_FEED = 10;
/** Most handles and links are of these forms, and are met once. They hold no word, and are not worth remembering. */
const WORDLESS_RUN = /(?:@\w+:?|https?:\/\/t\.co\/[A-Za-z\d]+)(?=[ \n]|$)/y;
const AT_SIGN = 64;
const SMALL_H = 104;
const FNV_PRIME = 0x01000193;
const MOST_RUNS_REMEMBERED = 1_000_000;

/**
 * Numbers the words of tweets. Intl.Segmenter is slow, so the text is cut at spaces into runs, and the words of each run
 * are remembered.
 */
export class Vocabulary {
  readonly words: string[] = [];
  private readonly numbers = new Map<string, number>();
  private runs = new RunTable<readonly number[]>();
  /** For each word, the last text that held it. */
  private readonly lastTexts: number[] = [];
  private texts = 0;

  /** The numbers of a tweet's words, each once. */
  numbersIn(tweet: string): number[] {
    const text = withoutLeadingRt(tweet);
    const found: number[] = [];
    this.texts++;
    for (let start = 0, end = 0; start < text.length; start = ++end) {
      if (isWordless(text, start)) {
        end = WORDLESS_RUN.lastIndex;
        continue;
      }
      let hash = 0;
      for (; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (code === SPACE || code === LINE_FEED) break;
        hash = Math.imul(hash ^ code, FNV_PRIME);
      }
      for (const number of this.runs.find(text, start, end, hash) ?? this.learn(text.slice(start, end), hash)) {
        if (this.lastTexts[number] !== this.texts) found.push(number);
        this.lastTexts[number] = this.texts;
      }
    }
    return found;
  }

  private learn(run: string, hash: number): readonly number[] {
    if (this.runs.size === MOST_RUNS_REMEMBERED) this.runs = new RunTable();
    const numbers = wordsOfRun(run).map((word) => this.numberOf(word));
    this.runs.add(run, hash, numbers);
    return numbers;
  }

  private numberOf(word: string): number {
    let number = this.numbers.get(word);
    if (number === undefined) {
      number = this.words.length;
      this.words.push(word);
      this.lastTexts.push(0);
      this.numbers.set(word, number);
    }
    return number;
  }
}

function isWordless(text: string, start: number): boolean {
  const first = text.charCodeAt(start);
  if (first !== AT_SIGN && first !== SMALL_H) return false;
  WORDLESS_RUN.lastIndex = start;
  return WORDLESS_RUN.test(text);
}
