/** a to z in either case, then the digits. */
const SYMBOLS = 36;
const SYMBOL_OF = Int8Array.from({ length: 128 }, (_unset, code) => {
  const symbol = parseInt(String.fromCharCode(code), SYMBOLS);
  return Number.isNaN(symbol) ? -1 : symbol;
});

/** The number of an ASCII letter or digit, and -1 for any other character. */
export const symbolOf = (code: number): number => (code < 128 ? SYMBOL_OF[code] : -1);

/** The node before any letter. Letters that begin no word lead to node 0, which leads only to itself. */
export const ROOT = 1;

/** A trie of ASCII words in one array. A word is looked up as it is read, with no string made of it. */
export class WordIndex<Value> {
  readonly values: (Value | undefined)[] = [undefined, undefined];
  private readonly children: Int32Array;

  constructor(entries: ReadonlyMap<string, Value>) {
    const mostNodes = [...entries.keys()].reduce((sum, word) => sum + word.length, this.values.length);
    this.children = new Int32Array(mostNodes * SYMBOLS);
    for (const [word, value] of entries) {
      if (!/^[a-z\d]+$/.test(word)) continue;
      let node = ROOT;
      for (let at = 0; at < word.length; at++) {
        this.children[node * SYMBOLS + symbolOf(word.charCodeAt(at))] ||= this.values.push(undefined) - 1;
        node = this.children[node * SYMBOLS + symbolOf(word.charCodeAt(at))];
      }
      this.values[node] = value;
    }
  }

  next(node: number, symbol: number): number {
    return this.children[node * SYMBOLS + symbol];
  }
}
