import { parseExactly } from '../json/values';

const PYTHON_TOKEN =
  /\b[ub](?=['"])|'([^'\\]*(?:\\.[^'\\]*)*)'|"([^"\\]*(?:\\.[^"\\]*)*)"|\b(?:None|True|False|nan)\b|[()]|(?<=\d)L\b/gs;
const JSON_SPELLINGS: Record<string, string> = {
  None: 'null',
  nan: 'null',
  True: 'true',
  False: 'false',
  '(': '[',
  ')': ']',
};
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

function unescapePython(text: string): string {
  return text.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U000[\da-f]{5}|[nrt\\'"])/g, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code),
  );
}

/** The text of a Python bytes literal, which is what a script gets for writing `text.encode()` to a CSV. */
export function decodeBytesLiteral(cell: string): string {
  if (cell[0] !== 'b' || !/^b(['"])[ -~]*\1$/.test(cell)) return cell;
  return Buffer.from(unescapePython(cell.slice(2, -1)), 'latin1').toString();
}

/** Undoes the `\t`, `\n`, `\r` and `\\` that keep a cell on one line. */
export const unescapeBreaks = (cell: string): string =>
  cell.replace(/\\([nrt\\])/g, (_, code: string) => ESCAPED[code] ?? code);

function pythonToJson(literal: string): string {
  return literal.replace(PYTHON_TOKEN, (token, single?: string, double?: string) => {
    const text = single ?? double;
    return text === undefined ? (JSON_SPELLINGS[token] ?? '') : JSON.stringify(unescapePython(text));
  });
}

const LONGEST_LITERAL = 200_000;

/** The value of a JSON or Python literal, with large ids as strings, or nothing if it is neither. */
export function parseLiteral(literal: string): unknown {
  if (literal.length > LONGEST_LITERAL) return undefined;
  const isPython = /^[[{(\s]*(?:u?'|None)|^\(/.test(literal);
  for (const needsConverting of isPython ? [true] : [false, true]) {
    try {
      const json = needsConverting ? pythonToJson(literal) : literal;
      return /[:,[] ?\d{16}/.test(json) ? parseExactly(json) : JSON.parse(json);
    } catch {
      continue;
    }
  }
  return undefined;
}
