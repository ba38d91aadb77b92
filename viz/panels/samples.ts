import type { Sample } from '../../src/output/page/page-data';
import type { ShownTweet } from '../../src/output/page/shown-tweet';
import { element } from '../element';
import { countsPart } from '../network/choices';
import { activityOf, isInPeriod, narrowingOf } from '../network/chosen-part';
import { sceneOf, type Viewer } from '../network/viewer';
import type { Clock } from '../../src/model/time/clock';
import { cellList, heading, listOf } from './rows';

const LISTED = 6;

export const tweetLines = (
  { author, createdAt, text, attributes }: ShownTweet,
  clock: Clock,
): (HTMLElement | string)[] => [
  element(
    'p',
    { class: 'byline' },
    element('bdi', {}, author ?? ''),
    createdAt === null ? '' : clock.moment(createdAt),
  ),
  element('blockquote', { dir: 'auto' }, text ?? ''),
  cellList(attributes),
];

/** The page's tweets of these edges, within the chosen period and kinds. */
function chosenSamples(viewer: Viewer, edges: readonly number[]): Sample[] {
  const scene = sceneOf(viewer);
  const { data, network, choices } = scene;
  const narrowing = narrowingOf(scene);
  // A sample does not say which kind it is of, so an edge that has a hidden kind gives none.
  const hasHiddenKind = (edge: number): boolean =>
    activityOf(scene, edge).some(({ kind }) => choices.hiddenKinds.includes(kind));
  return edges
    .flatMap((edge) => (hasHiddenKind(edge) ? [] : network.edges[edge].samples))
    .map((sample) => data.samples[sample])
    .filter(({ createdAt }) => isInPeriod(narrowing, createdAt));
}

/** Some of the tweets behind these edges, each text once. An `author`'s own come first, for up to half of the list. */
export function sampleList(viewer: Viewer, edges: readonly number[], author?: string): HTMLElement | string {
  const { data, clock } = viewer.page;
  if (data.isAnonymous) return element('p', { class: 'unlisted' }, 'This page is anonymized, and holds no tweets.');
  const all = chosenSamples(viewer, edges);
  if (all.length === 0 && data.samples.length > 0 && countsPart(viewer.choices.value))
    return element('p', { class: 'unlisted' }, 'The page holds only a sample of the tweets, and none of these.');
  const own = all.filter((sample) => sample.author === author).slice(0, LISTED / 2);
  const byText = new Map<number, (typeof all)[number]>();
  for (const sample of [...own, ...all])
    if (byText.size < LISTED && !byText.has(sample.text)) byText.set(sample.text, sample);
  if (byText.size === 0) return '';
  const rows = [...byText.values()].map((sample) => {
    const attributes = sample.cells?.map((place) => data.cells![place]);
    return tweetLines({ ...sample, text: data.texts[sample.text], attributes }, clock);
  });
  return element(
    'section',
    { class: 'samples', 'aria-label': 'Tweets' },
    heading('Tweets', 'a sample', 'h3'),
    listOf(rows),
  );
}
