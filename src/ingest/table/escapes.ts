const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Undoes the backslash escapes of a string as Python, R or JSON prints it. */
export function unescapeString(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|[nrt\\'"/])/g, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code),
  );
}

/** The text of a Python bytes literal, which is what a script gets for writing `text.encode()` to a CSV. */
export function decodeBytesLiteral(cell: string): string {
  if (cell[0] !== 'b' || !/^b(['"])[ -~]*\1$/.test(cell)) return cell;
  return Buffer.from(unescapeString(cell.slice(2, -1)), 'latin1').toString();
}

/** Undoes the `\t`, `\n`, `\r` and `\\` that keep a cell on one line. */
export const unescapeBreaks = (cell: string): string =>
  cell.replace(/\\([nrt\\])/g, (_, code: string) => ESCAPED[code] ?? code);
