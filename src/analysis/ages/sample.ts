import { createHash } from 'node:crypto';
import { compareText } from '../../model/text/order';
import { TweetgraphError } from '../../model/errors';
import { counted, grouped } from '../../model/text/wording';
import { AnswerCache } from './answer-cache';
import type { AgeGroup } from './groups';
import { classify, Unavailable } from './uclassify';
import type { Service } from './uclassify-service';

/** Small, since the batch that meets the end of a quota is lost whole. */
const TEXTS_IN_A_BATCH = 25;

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

/** The age groups of the texts or, if the service stops answering, of as many as it did answer for. */
export async function classifySample(
  texts: readonly string[],
  service: Service,
  warn: (message: string) => void,
): Promise<AgeGroup[]> {
  const cache = new AnswerCache(service.url, warn);
  const answered = (): AgeGroup[] => texts.flatMap((text) => cache.get(text) ?? []);
  const unasked = [...new Set(texts)].filter((text) => cache.get(text) === undefined);
  try {
    for (let start = 0; start < unasked.length; start += TEXTS_IN_A_BATCH) {
      const batch = unasked.slice(start, start + TEXTS_IN_A_BATCH);
      cache.add(batch, await classify(batch, service));
    }
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    const { length } = answered();
    if (length === 0)
      throw new TweetgraphError(`${error.message} No tweet was classified. Try again later, or use --lexicon.`);
    warn(
      `${error.message} The results are partial: ${grouped(length)} of the ${counted(texts.length, 'tweet')} sampled. ` +
        'Run it again later, and only the rest will be sent.',
    );
  }
  return answered();
}
