const ESCAPED: Record<string, string> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};
const unescaped = (code: string): string => ESCAPED[code] ?? code;

/** The position of the quote that closes the one at `open`, or else the text's length. */
function closingQuote(text: string, open: number, hasEscapes: boolean): number {
  const quote = text[open];
  for (let at = open + 1; at < text.length; at++) {
    if (text[at] === '\\' && hasEscapes) at++;
    else if (text[at] === quote && text[++at] !== quote) return at - 1;
  }
  return text.length;
}

/** Splits at the commas that are outside quotes and brackets. */
export function splitList(text: string, hasEscapes: boolean): string[] {
  const items: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "'" || character === '"' || character === '`') at = closingQuote(text, at, hasEscapes);
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (character === ',' && depth === 0) {
      items.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  items.push(text.slice(start).trim());
  return items;
}

/** A literal as the text of a cell. Of an expression, such as `_binary 'a'`, the first string is taken. */
export function cellOf(literal: string, hasEscapes: boolean): string {
  if (/^\d+$/.test(literal)) return literal;
  if (/^'[^'\\0][^'\\]*'$/.test(literal)) return literal.slice(1, -1);
  const open = literal.search(/['"]/);
  if (open < 0) {
    if (literal[1] === 'x' && /^0x[\da-f]+$/i.test(literal)) return Buffer.from(literal.slice(2), 'hex').toString();
    return literal.length === 4 && literal.toUpperCase() === 'NULL' ? '' : literal;
  }
  const quote = literal[open];
  const text = literal.slice(open + 1, closingQuote(literal, open, hasEscapes));
  // A zero date is MySQL's other way to say that there is none.
  if (text.startsWith('0000-00-00')) return '';
  if (open === 1 && /^x/i.test(literal)) return Buffer.from(text, 'hex').toString();
  if (hasEscapes && text.includes('\\')) {
    return text.replace(/\\(.)|''|""/gs, (pair, code?: string) =>
      code ? unescaped(code) : pair[0] === quote ? quote : pair,
    );
  }
  const plain = text.replaceAll(quote + quote, quote);
  // SQLite's two ways to keep a line break out of its dump.
  if (literal.startsWith('replace(')) return plain.replace(/\\([nr])/g, (_, code: string) => unescaped(code));
  if (!literal.startsWith('unistr(')) return plain;
  return plain.replace(/\\u([\da-f]{4})|\\\\/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '\\',
  );
}

/** The cells of one line of PostgreSQL's COPY. */
export const copiedCells = (line: string): string[] =>
  line.split('\t').map((cell) => (cell === '\\N' ? '' : cell.replace(/\\(.)/g, (_, code: string) => unescaped(code))));
