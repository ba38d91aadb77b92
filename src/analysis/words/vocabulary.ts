import { withoutLeadingRt, wordsOfRun } from './segment';

const SPACE = 32;
const LINE_FEED = 10;
/** Most handles and links are of these forms, and are met once. They hold no word, and are not worth remembering. */
const WORDLESS_RUN = /(?:@\w+:?|https?:\/\/t\.co\/[A-Za-z\d]+)(?=[ \n]|$)/y;
const AT_SIGN = 64;
const SMALL_H = 104;
const MOST_RUNS_REMEMBERED = 1_000_000;

/**
 * Numbers the words of tweets. Intl.Segmenter is slow, so the text is cut at spaces into runs, and the words of each run
 * are remembered.
 */
export class Vocabulary {
  readonly words: string[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly runs = new Map<string, readonly number[]>();
  /** For each word, the last text that held it. */
  private readonly lastTexts: number[] = [];
  private texts = 0;

  /** The numbers of a tweet's words, each once. */
  numbersIn(tweet: string): number[] {
    const text = withoutLeadingRt(tweet);
    const found: number[] = [];
    this.texts++;
    for (let start = 0, end = 0; start < text.length; start = ++end) {
      while (end < text.length && text.charCodeAt(end) !== SPACE && text.charCodeAt(end) !== LINE_FEED) end++;
      if (isWordless(text, start)) continue;
      for (const number of this.numbersOfRun(text.slice(start, end))) {
        if (this.lastTexts[number] !== this.texts) found.push(number);
        this.lastTexts[number] = this.texts;
      }
    }
    return found;
  }

  private numbersOfRun(run: string): readonly number[] {
    let numbers = this.runs.get(run);
    if (!numbers) {
      if (this.runs.size === MOST_RUNS_REMEMBERED) this.runs.clear();
      numbers = wordsOfRun(run).map((word) => this.numberOf(word));
      this.runs.set(run, numbers);
    }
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
