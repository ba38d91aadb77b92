// What a figure says about itself, so that it can be read away from the page.
import { groupColour, groupsOf } from '../network/groups';
import type { Scene } from '../network/scene';
import { placesOf } from '../network/visible';
import { figurePlace, readingKey } from '../network/wording';
import { counted, formatCount } from '../numbers';
import { standfirst } from '../page/masthead';
import { shortened } from '../text-width';
import { Clock } from '../time/clock';

const ALGORITHMS = { leiden: 'Leiden', louvain: 'Louvain' };
const LEGEND = { entries: 8, longestName: 34 };

export interface FigureWords {
  title: string;
  /** How to read the picture. */
  subtitle: string;
  legend: { name: string; count: string; colour: string }[];
  /** What is shown, and how it was worked out. */
  method: string;
  source: string;
}

/** Each colour that is in the picture, with the number of nodes shown in it. */
function legendOf({ data, network, choices, visible, look }: Scene): FigureWords['legend'] {
  const entries = groupsOf(network, choices.colour, data.teams)
    .groups.slice(0, LEGEND.entries)
    .map(({ group, name, members }) => ({
      name: shortened(name, LEGEND.longestName),
      shown: members.filter((node) => visible.isShown[node]).length,
      colour: groupColour(group, choices.colour, look.palette),
    }));
  const listed = entries.reduce((sum, { shown }) => sum + shown, 0);
  const others = { name: 'Others', shown: placesOf(visible.isShown).length - listed, colour: look.palette.otherGroups };
  return [...entries, others]
    .filter(({ shown }) => shown > 0)
    .map(({ shown, ...entry }) => ({ ...entry, count: formatCount(shown) }));
}

/** The reader's choices that hide something, as phrases. */
function restrictionsOf({ data, network, choices }: Scene, clock: Clock): string[] {
  const { bins, hiddenKinds, minWeight, minDegree, node, depth } = choices;
  const { time } = data;
  const phrases = [];
  if (bins && time) phrases.push(`within ${clock.period(time.starts[bins[0]], time.starts[bins[1]], time.length)}`);
  if (hiddenKinds.length > 0)
    phrases.push(`without ${hiddenKinds.map((kind) => network.wording.kinds[kind].toLowerCase()).join(' or ')}`);
  if (minWeight > 1) phrases.push(`connections of at least ${counted(minWeight, network.wording.unit)}`);
  if (minDegree > 1) phrases.push(`${network.wording.nodes} with at least ${minDegree} connections`);
  if (node !== undefined && depth) phrases.push(`within ${counted(depth, 'step')} of ${network.names[node]}`);
  return phrases;
}

function methodOf(scene: Scene, clock: Clock): string {
  const { network, choices, visible } = scene;
  const shown = placesOf(visible.isShown).length;
  const part = shown < network.whole.nodes ? `${formatCount(shown)} of ` : '';
  const nodes = `${part}${counted(Math.max(shown, network.whole.nodes), network.wording.node)}`;
  const extent = `${nodes} and ${counted(placesOf(visible.weights).length, 'connection')}`;
  const size = network.figures[figurePlace(network, choices.size)];
  const sizes =
    part || size.isEstimate ? ` Sizes are ${size.isEstimate ? 'estimates for' : 'those of'} the whole network.` : '';
  const algorithm = `${ALGORITHMS[network.algorithm]} algorithm, modularity ${network.modularity.toFixed(2)}`;
  const communities = choices.colour === 'community' ? ` Communities: ${algorithm}.` : '';
  const layout = 'Layout: ForceAtlas2, in which distance is not a measure.';
  return `Shown: ${[extent, ...restrictionsOf(scene, clock)].join('; ')}.${sizes}${communities} ${layout}`;
}

export function figureWords(scene: Scene): FigureWords {
  const { data, network, choices } = scene;
  const clock = new Clock(data.zone);
  const source = [
    data.source,
    `${data.networkFile ? 'a network of ' : ''}${standfirst({ data, clock })}`,
    data.selection,
  ]
    .filter(Boolean)
    .join(' · ');
  return {
    title: data.title,
    subtitle: readingKey(network, choices),
    legend: legendOf(scene),
    method: methodOf(scene, clock),
    source: `Source: ${source}. Drawn with tweetgraph.`,
  };
}
