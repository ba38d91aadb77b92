import type { ListedTweet } from '../../src/output/page/explore/look-ups';
import { element } from '../element';
import type { Viewer } from '../network/viewer';
import type { Clock } from '../time/clock';
import { heading, listOf } from './rows';

const LISTED = 6;

export const tweetLines = (
  { author, createdAt, text }: Pick<ListedTweet, 'author' | 'createdAt' | 'text'>,
  clock: Clock,
): HTMLElement[] => [
  element(
    'p',
    { class: 'byline' },
    element('bdi', {}, author ?? ''),
    createdAt === null ? '' : clock.moment(createdAt),
  ),
  element('blockquote', { dir: 'auto' }, text ?? ''),
];

/** Some of the tweets behind these edges, each text once. An `author`'s own come first, for up to half of the list. */
export function sampleList({ page, network }: Viewer, edges: readonly number[], author?: string): HTMLElement | string {
  const { data, clock } = page;
  if (data.isAnonymous) return element('p', { class: 'unlisted' }, 'This page is anonymized, and holds no tweets.');
  const all = edges.flatMap((edge) => network.edges[edge].samples).map((sample) => data.samples[sample]);
  const own = all.filter((sample) => sample.author === author).slice(0, LISTED / 2);
  const byText = new Map<number, (typeof all)[number]>();
  for (const sample of [...own, ...all])
    if (byText.size < LISTED && !byText.has(sample.text)) byText.set(sample.text, sample);
  if (byText.size === 0) return '';
  const rows = [...byText.values()].map((sample) => tweetLines({ ...sample, text: data.texts[sample.text] }, clock));
  return element(
    'section',
    { class: 'samples', 'aria-label': 'Tweets' },
    heading('Tweets', 'a sample', 'h3'),
    listOf(rows),
  );
}
