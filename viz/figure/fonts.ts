// A figure is laid out without a browser, so it is set in fonts whose widths are known. Arimo and Gelasio, which are
// shipped for PNG files, have the widths of Arial and Georgia.
import type { TextStyle } from '../network/place-labels';

export const FIGURE_FONTS = {
  sans: "Arial, Helvetica, Arimo, 'Liberation Sans', sans-serif",
  serif: 'Georgia, Gelasio, serif',
};

const FIRST_CODE = 32;
/** The widths of the printable ASCII characters, from the space on, in hundredths of the font's size. */
const WIDTHS = {
  regular: [
    28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 59,
    59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95, 67, 67,
    62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50,
    73, 50, 50, 50, 34, 26, 34, 59,
  ],
  bold: [
    28, 34, 48, 56, 56, 89, 73, 24, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 34, 34, 59,
    59, 59, 62, 98, 73, 73, 73, 73, 67, 62, 78, 73, 28, 56, 73, 62, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95, 67, 67,
    62, 34, 28, 34, 59, 56, 34, 56, 62, 56, 62, 56, 34, 62, 62, 28, 28, 56, 28, 89, 62, 62, 62, 62, 39, 56, 34, 62, 56,
    78, 56, 56, 50, 39, 28, 39, 59,
  ],
  serif: [
    26, 38, 51, 71, 65, 88, 80, 27, 45, 45, 49, 71, 33, 38, 33, 48, 71, 49, 63, 63, 65, 60, 65, 56, 68, 65, 37, 37, 71,
    71, 71, 55, 97, 76, 76, 72, 84, 73, 68, 81, 92, 45, 60, 82, 69, 103, 84, 82, 71, 82, 80, 65, 69, 84, 77, 113, 81,
    74, 69, 45, 48, 45, 71, 71, 50, 60, 65, 54, 67, 58, 40, 58, 68, 36, 35, 64, 35, 102, 69, 64, 66, 65, 53, 52, 40, 68,
    57, 87, 59, 57, 53, 50, 39, 50, 71,
  ],
};
/** Other characters come from whichever font has them, so these are generous. */
const OTHER_WIDTHS = { emoji: 128, fullWidth: 102, capital: 82, other: 66 };
const FULL_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u30ff\uff00-\uff60…—→]/u;

function otherWidth(character: string): number {
  if (/\p{Extended_Pictographic}/u.test(character)) return OTHER_WIDTHS.emoji;
  if (FULL_WIDTH.test(character)) return OTHER_WIDTHS.fullWidth;
  if (/[\p{Mn}\p{Cf}]/u.test(character)) return 0;
  return /\p{Lu}/u.test(character) ? OTHER_WIDTHS.capital : OTHER_WIDTHS.other;
}

export function figureTextWidth(text: string, { size, isBold, isSerif }: TextStyle): number {
  const widths = isSerif ? WIDTHS.serif : WIDTHS[isBold ? 'bold' : 'regular'];
  let total = 0;
  for (const character of text.normalize('NFC')) {
    const withoutAccent = character.normalize('NFD').charCodeAt(0);
    total += widths[withoutAccent - FIRST_CODE] ?? otherWidth(character);
  }
  return (total * size) / 100;
}

/** Breaks text between words into lines that fit a width. A word that is wider is broken too. */
export function wrapped(text: string, style: TextStyle, width: number): string[] {
  const fits = (line: string): boolean => figureTextWidth(line.trimEnd(), style) <= width;
  const pieces = text.split(/(?<= )/).flatMap((word) => (fits(word) ? word : [...word]));
  const lines = [''];
  for (const piece of pieces) {
    if (fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trimEnd());
}
