import type { EdgeEvidence, EvidenceItem, EvidenceTweet } from '../../src/output/page/networks/coordination-data';
import { SECOND } from '../../src/model/time/units';
import { element } from '../element';
import type { Viewer } from '../network/viewer';
import { formatCount } from '../numbers';
import { andMore, figureList, heading, listOf, nodeButton } from './rows';

const formatSmall = (value: number): string =>
  value < 0.001 ? value.toExponential(0) : String(Number(value.toPrecision(2)));

const formatRough = (value: number): string => (value < 10 ? formatSmall(value) : formatCount(Math.round(value)));

function tweetLines({ page }: Viewer, { author, time, id, text }: EvidenceTweet): (HTMLElement | string)[] {
  const moment = page.data.isAnonymous ? page.clock.moment(time) : page.clock.moment(time, SECOND);
  return [
    element('p', { class: 'byline' }, element('bdi', {}, author), moment),
    // A tweet that came with no id has a stand-in, which would mean nothing to a reader.
    id && !id.includes('~') ? element('p', { class: 'tweet-id' }, `Tweet ${id}`) : '',
    text ? element('blockquote', { dir: 'auto' }, text) : '',
  ];
}

function itemLines(viewer: Viewer, { by, object, earlier, later, seconds }: EvidenceItem): (HTMLElement | string)[] {
  const gap = `${seconds < 10 ? Number(seconds.toFixed(1)) : formatCount(Math.round(seconds))} s apart`;
  return [
    element('p', { class: 'gap' }, viewer.network.wording.kinds[by], element('b', {}, gap)),
    object ? element('p', { class: 'tweet-id' }, object) : '',
    ...tweetLines(viewer, earlier),
    ...tweetLines(viewer, later),
  ];
}

/** An edge of the coordination network: how it compares with chance, and the tweets behind it. */
export function evidenceDetails(viewer: Viewer, edge: number, evidence: EdgeEvidence): (HTMLElement | string)[] {
  const { source, target, weight } = viewer.network.edges[edge];
  const { expected, ratio, p, items } = evidence;
  return [
    figureList([
      ['Shared', formatCount(weight)],
      ['Expected by chance', formatRough(expected)],
      ['Times more than chance', formatRough(ratio)],
      ['Corrected p-value', formatSmall(p)],
    ]),
    element('p', { class: 'note' }, viewer.network.wording.caution ?? ''),
    element('div', { class: 'neighbours' }, listOf([source, target].map((end) => [nodeButton(viewer, end)]))),
    element(
      'section',
      { class: 'samples evidence', 'aria-label': 'Evidence' },
      heading('Evidence', '', 'h3'),
      listOf(items.map((item) => itemLines(viewer, item))),
      andMore(weight - items.length, ', which “tweetgraph coordination evidence” lists'),
    ),
  ];
}
