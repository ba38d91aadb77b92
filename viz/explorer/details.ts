// The parts of the details panel that ask the server.
import { identityOf } from '../../graph-schema/nodes';
import type { Profile } from '../../src/output/page/explore/look-ups';
import { button, element } from '../element';
import { narrowingOf } from '../network/chosen-part';
import { sceneOf, type Viewer } from '../network/viewer';
import { counted } from '../numbers';
import { kept } from '../panels/kept';
import type { Clock } from '../../src/model/time/clock';
import { AskedSection } from './asked-section';
import type { Explorer } from './explorer';
import { TweetList } from './tweet-list';

/** All the tweets of a node, or of the edge between two, within the chosen period and kinds. */
export function allTweets(viewer: Viewer, explorer: Explorer, ends: number[]): HTMLElement | string {
  const { page, network } = viewer;
  if (page.data.networkFile) return '';
  const nodes = ends.map((end) => network.nodes[end]);
  const kinds = nodes.map(({ kind }) => network.nodeKind ?? kind!);
  const keys = nodes.map(({ key }) => (network.nodeKind ? key! : identityOf(key!)));
  const subject = { kinds, keys };
  const list = kept(viewer, 'tweets', JSON.stringify(subject), () => new TweetList(explorer, page.clock, subject));
  return list.within(narrowingOf(sceneOf(viewer)));
}

function profileLines(
  { name, followers, tweets, first, last, topHashtags, topDomains }: Profile,
  clock: Clock,
): HTMLElement[] {
  const counts = [
    ...(followers === null ? [] : [counted(followers, 'follower')]),
    ...(tweets === null ? [] : [`${counted(tweets, 'tweet')} posted`]),
  ];
  const period =
    first && last && `${tweets ? 'Active' : 'Mentioned'} ${clock.period(Date.parse(first), Date.parse(last))}`;
  const notes = [
    counts.join(' · '),
    period,
    topHashtags.map((hashtag) => `#${hashtag}`).join(' '),
    topDomains.join(', '),
  ];
  return [
    element('p', {}, element('bdi', {}, name ?? '')),
    ...notes.flatMap((note) => (note ? element('p', { class: 'note' }, note) : [])),
  ];
}

/** Who an account is, and what it posts. */
export function profileSection(viewer: Viewer, explorer: Explorer, node: number): HTMLElement | string {
  const { page, network } = viewer;
  const { key = '' } = network.nodes[node];
  if (network.nodeKind !== 'User' || page.data.networkFile) return '';
  const build = (): AskedSection<string> =>
    new AskedSection(element('section', { class: 'profile', 'aria-label': 'Profile' }), explorer, async () =>
      profileLines(await explorer.ask('profile', { key }), page.clock),
    );
  const section = kept(viewer, 'profile', key, build);
  void section.show(key);
  return section.element;
}

/** Brings in more of a node's neighbours, for as long as it has more. */
export function expandButton(viewer: Viewer, explorer: Explorer, node: number): HTMLElement {
  const { id, nodes } = viewer.network;
  const { key = '', label } = nodes[node];
  if (!explorer.hasMoreAround(id, key)) return element('span', { class: 'note' }, 'All its neighbours are drawn.');
  const expand = (): void =>
    void explorer.attempt(`Expanding ${label}…`, () => explorer.expand(id, { key, label }, 'more'));
  return button({ class: 'action', title: 'Bring in more of its strongest neighbours' }, expand, 'Expand');
}
