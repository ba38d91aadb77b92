// Reads values as JSON, Python and R print them into a cell. Nothing is evaluated.
import { attempt } from '../../model/attempt';
import { parseWithIds } from '../json/values';
import { unescapeString } from './escapes';

const LONGEST_LITERAL = 200_000;
const DEEPEST = 50;
const CLOSERS: Record<string, string> = { '[': ']', '{': '}', '(': ')', '<': '>' };
const STRING = /[ub]?(?:'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|`[^`]*`)/sy;
const WORD = /[^\s,:=[\]{}()<>'"]+/y;
/** A value that an object prints without quotes. It runs to the next key, or to the bracket that ends the object. */
const UNQUOTED = /(?!\[?[A-Z]\w*\(\w+=|\[\])(?:\([^()]{0,200}\)|[^()]){0,1000}?(?=, \w+=|\))/y;
const PRINTED_OBJECT = /^\[?[A-Z]\w+\(\w+=/;
const CONSTANTS = new Map<string, unknown>([
  ...['None', 'nan', 'NaN', 'null', 'NULL', 'NA', 'NA_character_'].map((word) => [word, null] as const),
  ...['True', 'TRUE', 'true'].map((word) => [word, true] as const),
  ...['False', 'FALSE', 'false'].map((word) => [word, false] as const),
]);
/** Calls that only dress up their first argument. */
const WRAPPERS = new Set(['structure', 'array']);

/** What stands between two brackets. */
interface Contents {
  items: unknown[];
  named: [name: string, value: unknown][];
}

const NOT_A_LITERAL = new SyntaxError('not a literal');

function scalarOf(word: string): unknown {
  if (CONSTANTS.has(word)) return CONSTANTS.get(word);
  if (!/^-?\d[\d.e+-]*L?$/.test(word)) return word;
  const digits = word.replace(/L$/, '');
  return Math.abs(Number(digits)) <= Number.MAX_SAFE_INTEGER ? Number(digits) : digits;
}

class LiteralParser {
  private at = 0;

  constructor(
    private readonly text: string,
    /** As in `User(name=Ann Lee, since=2020-01-31 18:30)`. */
    private readonly lacksQuotes: boolean,
  ) {}

  whole(): unknown {
    const value = this.value(0);
    if (this.next() !== undefined) throw NOT_A_LITERAL;
    return value;
  }

  /** The next character that is no space. */
  private next(): string | undefined {
    while (this.text[this.at] <= ' ') this.at++;
    return this.text[this.at];
  }

  private take(pattern: RegExp): string | undefined {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private value(depth: number): unknown {
    const first = this.next();
    if (first === undefined || depth > DEEPEST) throw NOT_A_LITERAL;
    if (first in CLOSERS) return this.bracketed(depth);
    const quoted = this.take(STRING);
    if (quoted !== undefined) {
      const body = quoted.slice(first === 'u' || first === 'b' ? 2 : 1, -1);
      return body.includes('\\') ? unescapeString(body) : body;
    }
    const word = this.take(WORD);
    if (word === undefined) throw NOT_A_LITERAL;
    return this.text[this.at] === '(' ? this.call(word, depth) : scalarOf(word);
  }

  /** A list, a tuple, a set, a dict, or an object as in `<Tweet id=1>`. */
  private bracketed(depth: number): unknown {
    const isBraced = this.text[this.at] === '{';
    const { items, named } = this.contents(depth);
    return named.length > 0 || (isBraced && items.length === 0) ? Object.fromEntries(named) : items;
  }

  /** Python's `User(id=1)`, and R's `c(1, 2)` and `list(id = 1)`. */
  private call(name: string, depth: number): unknown {
    const { items, named } = this.contents(depth);
    if (WRAPPERS.has(name)) return items[0];
    if (name === 'character') return [];
    return named.length > 0 ? Object.fromEntries(named) : items;
  }

  private contents(depth: number): Contents {
    const closer = CLOSERS[this.text[this.at++]];
    const contents: Contents = { items: [], named: [] };
    while (this.next() !== closer) {
      const value = this.value(depth + 1);
      const after = this.next();
      if (after === ':' || after === '=') {
        this.at++;
        const isRange = typeof value === 'number' && closer === ')';
        const unquoted = this.lacksQuotes ? this.take(UNQUOTED) : undefined;
        const second = unquoted === undefined ? this.value(depth + 1) : scalarOf(unquoted);
        if (isRange) contents.items.push(value, second);
        else contents.named.push([String(value), second]);
      } else contents.items.push(value);
      this.skipRangeEnd(depth);
      // NumPy prints no commas.
      if (this.next() === ',') this.at++;
    }
    this.at++;
    return contents;
  }

  /** R prints neighbouring numbers as a range, as in `start = 3:4`. */
  private skipRangeEnd(depth: number): void {
    if (this.text[this.at] !== ':') return;
    this.at++;
    this.value(depth + 1);
  }
}

/** Whether a cell starts as a list or an object does. */
export const startsAsLiteral = (cell: string): boolean =>
  /^(?:[[{(]|<[A-Z]\w+ \w+=|(?:c|list|structure|character|array)\(|[A-Z]\w+\(\w+=)/.test(cell);

function parsePrinted(cell: string, lacksQuotes: boolean): unknown {
  try {
    return new LiteralParser(cell, lacksQuotes).whole();
  } catch (error) {
    if (error === NOT_A_LITERAL) return undefined;
    throw error;
  }
}

/** The list or object that a cell holds, with large ids as strings, or nothing if it holds neither. */
export function parseLiteral(cell: string): unknown {
  if (cell.length > LONGEST_LITERAL || !startsAsLiteral(cell)) return undefined;
  const json = /^[[{\s]+["\d\]}-]/.test(cell) ? attempt(() => parseWithIds(cell)) : undefined;
  if (json !== undefined) return json;
  const lacksQuotes = PRINTED_OBJECT.test(cell) && !/\w=['"]/.test(cell);
  const unquoted = lacksQuotes ? parsePrinted(cell, true) : undefined;
  return unquoted ?? parsePrinted(cell, false);
}
