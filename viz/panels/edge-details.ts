import { element } from '../element';
import { allTweets } from '../explorer/details';
import { weightsByKind } from '../network/network';
import type { Viewer } from '../network/viewer';
import { formatCount } from '../numbers';
import { evidenceDetails } from './evidence';
import { figureList, listOf, nodeButton } from './rows';
import { sampleList } from './samples';

export function edgeDetails(viewer: Viewer, edge: number): (HTMLElement | string)[] {
  const { page, network } = viewer;
  const { source, target, weight, activity, evidence } = network.edges[edge];
  if (evidence) return evidenceDetails(viewer, edge, evidence);
  const figures: [string, string][] = [[`All ${network.wording.unit}s`, formatCount(weight)]];
  if (network.isDirected) {
    const back = network.edgesAt[source].find((other) => network.edges[other].source === target && other !== edge);
    weightsByKind(network, edge).forEach((count, kind) => {
      if (count > 0) figures.push([network.wording.kinds[network.kinds[kind]], formatCount(count)]);
    });
    if (back !== undefined && source !== target)
      figures.push(['The other way', formatCount(network.edges[back].weight)]);
  }
  const bins = activity.filter((bin, i) => i % 3 === 0 && bin >= 0);
  const { time } = page.data;
  const period =
    time && bins.length > 0 && page.clock.period(time.starts[bins[0]], time.starts[bins.at(-1)! + 1], time.length);
  return [
    figureList(figures),
    period ? element('p', { class: 'note' }, `Within ${period}.`) : '',
    element(
      'div',
      { class: 'neighbours' },
      listOf([...new Set([source, target])].map((end) => [nodeButton(viewer, end)])),
    ),
    page.explorer ? allTweets(viewer, page.explorer, [source, target]) : sampleList(viewer, [edge]),
  ];
}
