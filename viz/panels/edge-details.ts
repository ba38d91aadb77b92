import { element } from '../element';
import { allTweets } from '../explorer/details';
import { countsPart } from '../network/choices';
import { activityOf, isInPeriod, narrowingOf, partPhrase } from '../network/chosen-part';
import { sceneOf, type Viewer } from '../network/viewer';
import { counted, formatCount } from '../numbers';
import { evidenceDetails } from './evidence';
import { figureList, listOf, nodeButton, note } from './rows';
import { sampleList } from './samples';

type Content = (HTMLElement | string)[];

/** Says which of the edge's tweets the panel counts, when that is not all of them. */
function partNote(viewer: Viewer, edge: number, more = ''): HTMLElement | string {
  const { page, network, choices, visible } = viewer;
  if (!countsPart(choices.value)) return '';
  const whole = counted(network.edges[edge].weight, network.wording.unit);
  const part = partPhrase(sceneOf(viewer), page.clock);
  return note(`${formatCount(visible.value.chosen[edge])} of its ${whole}: those ${part}.${more}`);
}

function coordinationDetails(viewer: Viewer, edge: number): Content {
  const evidence = viewer.network.edges[edge].evidence!;
  const narrowing = narrowingOf(sceneOf(viewer));
  const items = evidence.items.filter(
    ({ by, earlier }) => isInPeriod(narrowing, earlier.time) && !narrowing.hiddenKinds?.includes(by),
  );
  return [
    partNote(viewer, edge, ' The test against chance is of them all.'),
    ...evidenceDetails(viewer, edge, { ...evidence, items }),
  ];
}

/** An edge as the picture has it: within the chosen period and kinds. */
export function edgeDetails(viewer: Viewer, edge: number): Content {
  const { page, network, choices, visible } = viewer;
  const { source, target, evidence } = network.edges[edge];
  if (evidence) return coordinationDetails(viewer, edge);
  const { chosen } = visible.value;
  const activity = activityOf(sceneOf(viewer), edge).filter(({ isChosen }) => isChosen);
  const caption = `${countsPart(choices.value) ? 'Chosen' : 'All'} ${network.wording.unit}s`;
  const figures: [string, string][] = [[caption, formatCount(chosen[edge])]];
  if (network.isDirected) {
    for (const kind of network.kinds) {
      const count = activity.reduce((sum, part) => sum + (part.kind === kind ? part.weight : 0), 0);
      if (count > 0) figures.push([network.wording.kinds[kind], formatCount(count)]);
    }
    const back = network.edgesAt[source].find((other) => network.edges[other].source === target && other !== edge);
    if (back !== undefined && source !== target) figures.push(['The other way', formatCount(chosen[back])]);
  }
  const bins = activity.map(({ bin }) => bin).filter((bin) => bin >= 0);
  const { time } = page.data;
  const period =
    time && bins.length > 0 && page.clock.period(time.starts[bins[0]], time.starts[bins.at(-1)! + 1], time.length);
  return [
    partNote(viewer, edge),
    figureList(figures),
    period ? note(`Within ${period}.`) : '',
    element(
      'div',
      { class: 'neighbours' },
      listOf([...new Set([source, target])].map((end) => [nodeButton(viewer, end)])),
    ),
    page.explorer ? allTweets(viewer, page.explorer, [source, target]) : sampleList(viewer, [edge]),
  ];
}
