const LINK_OR_HANDLE = /(?:https?:\/\/|\bwww\.|\bpic\.twitter\.com\/)\S*|(?<![\p{L}\p{N}_])@\w+(?:[.@-]\w+)*/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const CONTENT = /[\p{L}\p{N}\p{Extended_Pictographic}]/u;
/** Scripts that are written without spaces are compared by pairs of characters. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const WORD = /[\p{L}\p{M}\p{N}]+|\p{Extended_Pictographic}/gu;

/** A text is compared with at most this many of the latest earlier texts that have each of its rare words. */
const MOST_COMPARED = 50;

/** A text as it is compared: in NFKC and lower case, without links and handles. Empty if nothing else is there. */
export function foldText(text: string): string {
  const folded = text.toWellFormed().normalize('NFKC').toLowerCase().replace(INVISIBLE, '');
  const bare = folded.replace(LINK_OR_HANDLE, ' ').replace(/\s+/g, ' ').trim();
  return CONTENT.test(bare) ? bare : '';
}

function wordsOf(text: string): string[] {
  const words = (text.match(WORD) ?? []).flatMap((word) => {
    if (!UNSPACED.test(word)) return word;
    const characters = [...word];
    return characters.length < 2 ? word : characters.slice(1).map((character, at) => characters[at] + character);
  });
  return [...new Set(words)];
}

/** Each text's distinct words as ascending numbers, where rarer words have lower numbers. */
function numberedWords(texts: readonly string[]): Int32Array[] {
  const counts = new Map<string, number>();
  for (const text of texts) for (const word of wordsOf(text)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const byRarity = [...counts.keys()].sort((one, other) => counts.get(one)! - counts.get(other)!);
  const numbers = new Map(byRarity.map((word, number) => [word, number]));
  return texts.map((text) => Int32Array.from(wordsOf(text), (word) => numbers.get(word)!).sort());
}

function jaccard(one: Int32Array, other: Int32Array): number {
  let common = 0;
  let place = 0;
  for (const word of one) {
    while (place < other.length && other[place] < word) place++;
    if (other[place] === word) common++;
  }
  return common / (one.length + other.length - common);
}

/**
 * Pairs of texts, by their places, whose sets of words have at least that Jaccard similarity. Two such texts must
 * have one of their rarest few words in common: Bayardo, Ma and Srikant, "Scaling up all pairs similarity search" (2007).
 * @param texts Folded and distinct, in the order in which they were first posted.
 */
export function* nearCopies(texts: readonly string[], similarity: number): Generator<{ a: number; b: number }> {
  const words = numberedWords(texts);
  const textsByWord = new Map<number, number[]>();
  for (let b = 0; b < texts.length; b++) {
    const own = words[b];
    const leastCommon = Math.ceil(similarity * own.length - 1e-9);
    for (const word of own.subarray(0, own.length - leastCommon + 1)) {
      const earlier = textsByWord.get(word) ?? [];
      for (const a of earlier) {
        if (jaccard(words[a], own) >= similarity - 1e-9) yield { a, b };
      }
      earlier.push(b);
      if (earlier.length > MOST_COMPARED) earlier.shift();
      textsByWord.set(word, earlier);
    }
  }
}
