// Adds up the weights of a tweet's words, with rules after those of VADER (Hutto and Gilbert, 2014).
import { isEnglish, looksEnglish } from './english';
import type { Entry } from './lexicon';
import { loadLexicon } from './lexicon';
import type { Style } from './tokens';
import { MARKS, Tokens } from './tokens';
import { WordIndex } from './word-index';

const RULES = {
  /** How many words a negation, or a supposition, reaches within its clause. */
  reach: 4,
  /** "Not good" is bad, but "not terrible" is hardly good. */
  negatedPraise: -0.75,
  negatedBlame: -0.1,
  /** What a negation adds by itself: people mostly say what is not so in order to complain. */
  negation: -0.5,
  /** Praise is the commoner, and is often mere politeness. */
  blame: 1.3,
  intensified: 1.4,
  softened: 0.6,
  supposed: 0.4,
  beforeContrast: 0.5,
  praiseInQuestion: 0.5,
  /** An exclamation strengthens what is there, and with nothing there it is mostly glad. */
  exclaimed: 1.2,
  exclamation: 0.8,
  styles: { plain: 1, name: 0.5, shouted: 1.2, symbol: 1.2 } satisfies Record<Style, number>,
  /** The sum at which the score is 0.71. One clear word, such as "good", gets past 0.5. */
  scale: 2.5,
};

function sumOf({ entries, styles }: Tokens): number {
  let total = 0;
  // Of the sentence so far.
  let praise = 0;
  let blame = 0;
  let negatedUntil = -1;
  let supposedUntil = -1;
  let degree = 1;
  let isExclaimed = false;
  for (let i = 0; i < entries.length; i++) {
    const entry = entries[i];
    const isQuestion = entry === MARKS.question;
    if (isQuestion || entry === MARKS.sentence || entry === MARKS.exclamation) {
      total += praise * (isQuestion ? RULES.praiseInQuestion : 1) + blame;
      blame = 0;
      praise = 0;
      isExclaimed ||= entry === MARKS.exclamation;
      supposedUntil = -1;
      negatedUntil = supposedUntil;
      continue;
    }
    if (entry === MARKS.clause) {
      supposedUntil = -1;
      negatedUntil = supposedUntil;
    }

    // The longest phrase that starts here stands in for its words.
    const start = i;
    let { weight, role } = entry;
    for (let j = start + 1, phrase = entry.next?.get(entries[j]); phrase; phrase = phrase.next?.get(entries[++j])) {
      if (phrase.weight !== undefined) {
        weight = phrase.weight;
        role = undefined;
        i = j;
      }
    }

    if (role === 'negation') {
      negatedUntil = i + RULES.reach;
      blame += RULES.negation;
    } else if (role === 'supposition') supposedUntil = i + RULES.reach;
    else if (role === 'contrast') {
      praise *= RULES.beforeContrast;
      blame *= RULES.beforeContrast;
      supposedUntil = -1;
      negatedUntil = supposedUntil;
    } else if (role === 'softener') degree = RULES.softened;
    else if (role === 'intensifier' && (!weight || entries[i + 1]?.weight)) degree = RULES.intensified;
    else {
      if (weight) {
        const style = styles[start];
        weight *= degree * RULES.styles[style];
        if (style !== 'symbol' && start <= negatedUntil)
          weight *= weight > 0 ? RULES.negatedPraise : RULES.negatedBlame;
        else if (style !== 'symbol' && start <= supposedUntil && weight > 0) weight *= RULES.supposed;
        if (weight > 0) praise += weight;
        else blame += weight * RULES.blame;
      }
      degree = 1;
    }
  }
  total += praise + blame;
  return isExclaimed ? total * RULES.exclaimed + (total >= 0 ? RULES.exclamation : 0) : total;
}

let lexicon: Map<string, Entry> | undefined;
let index: WordIndex<Entry> | undefined;

export function tokensOf(text: string): Tokens {
  lexicon ??= loadLexicon();
  index ??= new WordIndex(lexicon);
  return new Tokens(text, lexicon, index);
}

/** From -1 to 1, to three decimals. Undefined for a tweet that is not in English. */
export function scoreSentiment(text: string, lang?: string): number | undefined {
  const isStatedEnglish = isEnglish(lang);
  if (isStatedEnglish === false) return undefined;
  const tokens = tokensOf(text);
  if (!isStatedEnglish && !looksEnglish(tokens)) return undefined;
  const sum = sumOf(tokens);
  // Adding 0 turns -0 into 0.
  return Math.round((sum / Math.sqrt(sum * sum + RULES.scale ** 2)) * 1000) / 1000 + 0;
}
