import { createHash } from 'node:crypto';
import { compareText } from '../../model/text/order';

/** The texts of the tweets whose ids have the lowest hashes. The order of the tweets does not matter, and a larger sample holds a smaller one. */
export async function sampleTexts(
  parts: AsyncIterable<{ id: string; text: string }[]>,
  size: number,
  seed: number,
): Promise<string[]> {
  let drawn: { lot: string; text: string }[] = [];
  const trim = (): typeof drawn => {
    drawn = drawn.sort((a, b) => compareText(a.lot, b.lot)).slice(0, size);
    return drawn;
  };
  for await (const rows of parts) {
    for (const { id, text } of rows)
      drawn.push({ lot: createHash('sha1').update(`${seed} ${id}`).digest('hex'), text });
    if (drawn.length > 2 * size) trim();
  }
  return trim().map(({ text }) => text);
}
