import type { Bond } from './characters';
import { BOND, bondOf, edgesOf, foldTerm, foldUnit } from './characters';

export interface MatchOptions {
  /** Match inside words too. */
  substring?: boolean;
}

interface Node {
  next: Map<number, Node>;
  /** The term that ends here, with the lists that hold it. */
  end?: { lists: number[]; before: Bond; after: Bond };
}

const SPACE = 32;
const UNITS = 0x10000;
const UNSET = -1;

// Worked out for each UTF-16 unit when it is first met.
const folds = new Int32Array(UNITS).fill(UNSET);
const bonds = new Int8Array(UNITS).fill(UNSET);

function foldAt(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  if (folds[unit] === UNSET) folds[unit] = foldUnit(text[at]).charCodeAt(0);
  return folds[unit];
}

function bondAt(text: string, at: number): number {
  if (at < 0 || at >= text.length) return BOND.none;
  const unit = text.charCodeAt(at);
  if (unit >= 0xd800 && unit <= 0xdfff) {
    const start = unit >= 0xdc00 ? at - 1 : at;
    return bondOf(text.slice(start, start + 2));
  }
  if (bonds[unit] === UNSET) bonds[unit] = bondOf(text[at]);
  return bonds[unit];
}

/**
 * Finds which of many lists of words, phrases and hashtags have a term in a text, without case. The terms share one
 * trie, so the time depends on the text and hardly on their number.
 */
export class Matcher {
  private readonly root: Node = { next: new Map() };
  private readonly isWholeWords: boolean;

  constructor(lists: readonly (readonly string[])[], { substring = false }: MatchOptions = {}) {
    this.isWholeWords = !substring;
    lists.forEach((terms, list) => {
      for (const term of terms.map(foldTerm)) if (term !== '') this.add(term, list);
    });
  }

  /** The indexes of the lists that match, each once. */
  find(text: string): number[] {
    const found: number[] = [];
    let before: number = BOND.none;
    for (let start = 0; start < text.length; start++) {
      const bond = this.isWholeWords ? bondAt(text, start) : BOND.none;
      if (before !== BOND.word || bond !== BOND.word) this.walk(text, start, before, found);
      before = bond;
    }
    return found;
  }

  private walk(text: string, start: number, before: number, found: number[]): void {
    let node: Node | undefined = this.root;
    for (let at = start; at < text.length;) {
      const unit = foldAt(text, at++);
      node = node.next.get(unit);
      if (!node) return;
      if (unit === SPACE) while (at < text.length && foldAt(text, at) === SPACE) at++;
      const { end } = node;
      if (!end || (this.isWholeWords && (before > end.before || bondAt(text, at) > end.after))) continue;
      for (const list of end.lists) if (!found.includes(list)) found.push(list);
    }
  }

  private add(term: string, list: number): void {
    let node = this.root;
    for (let at = 0; at < term.length; at++) {
      const unit = term.charCodeAt(at);
      const child: Node = node.next.get(unit) ?? { next: new Map() };
      node.next.set(unit, child);
      node = child;
    }
    node.end ??= { lists: [], ...edgesOf(term) };
    node.end.lists.push(list);
  }
}
