import stringWidth from 'string-width';

const ASCII = /^[ -~]*$/;
const EMOJI = /\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/gu;

let segmenter: Intl.Segmenter | undefined;
function graphemesOf(text: string): string[] {
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

// string-width's own list of emoji is older than many in use, so the runtime's Unicode tables decide those.
const graphemeWidth = (grapheme: string): number =>
  EMOJI.test(grapheme) ? 2 : stringWidth(grapheme.replace(INVISIBLE, ''));

/** How many cells of a terminal some text takes. */
export const widthOf = (text: string): number =>
  ASCII.test(text) ? text.length : graphemesOf(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0);

/** Shortens text to a width, ending it in an ellipsis. */
export function clipped(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  let kept = '';
  let used = 1;
  for (const grapheme of graphemesOf(text)) {
    used += graphemeWidth(grapheme);
    if (used > width) break;
    kept += grapheme;
  }
  return `${kept}…`;
}
