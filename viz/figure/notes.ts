// A figure's notes. They are read off the scene that is drawn, so they cannot say anything else.
import { type Choices, countsPart } from '../network/choices';
import { kindsPhrase, periodPhrase } from '../network/chosen-part';
import { CAMP_CAUTION, groupsOf, wordsOfColouring } from '../network/groups';
import type { Scene } from '../network/scene';
import { placesOf } from '../network/visible';
import { figurePlace } from '../network/wording';
import { counted, formatCount } from '../numbers';
import type { Clock } from '../../src/model/time/clock';

const ALGORITHMS = { leiden: 'Leiden', louvain: 'Louvain' };
const MOST_NAMED = 8;

type Phrase = (scene: Scene, clock: Clock) => string | undefined;

function putAwayPhrase({ network, choices: { putAway } }: Scene): string | undefined {
  if (putAway.length === 0) return undefined;
  const names = putAway.slice(0, MOST_NAMED).map((node) => network.names[node]);
  const more = putAway.length - names.length;
  return `without ${names.join(', ')}${more > 0 ? ` and ${formatCount(more)} more` : ''}`;
}

function groupPhrase({ data, network, choices: { colour, group } }: Scene): string | undefined {
  if (group === undefined) return undefined;
  const name = groupsOf(network, colour, data.teams).groups.find((each) => each.group === group)?.name;
  return `only ${wordsOfColouring(network, colour).title.toLowerCase()} ${name ? `“${name}”` : group}`;
}

function degreePhrase({ network, choices: { minDegree } }: Scene): string | undefined {
  if (minDegree <= 1) return undefined;
  return `${network.wording.nodes} with at least ${minDegree} connections, counting those to ${network.wording.nodes} that this hides`;
}

function nodePhrase({ network: { names }, choices: { node, to }, visible: { lit, path } }: Scene): string | undefined {
  if (node === undefined || !lit) return undefined;
  if (to === undefined) return `the connections of ${names[node]}`;
  if (!path) return `no path leads from ${names[node]} to ${names[to]}`;
  return `a shortest path from ${names[node]} to ${names[to]}${path.isAgainstDirection ? ', ignoring direction' : ''}`;
}

function edgePhrase({ network: { names, edges, isDirected }, choices: { edge } }: Scene): string | undefined {
  if (edge === undefined) return undefined;
  const source = names[edges[edge].source];
  const target = names[edges[edge].target];
  return `the connection ${isDirected ? `from ${source} to ${target}` : `between ${source} and ${target}`}`;
}

/** Every choice that can hide something has a phrase, in the order in which they apply. `to` is in that of `node`. */
const PHRASES: Record<Exclude<keyof Choices, 'size' | 'colour' | 'to'>, Phrase> = {
  bins: periodPhrase,
  hiddenKinds: kindsPhrase,
  minWeight: ({ network, choices: { minWeight } }) =>
    minWeight > 1 ? `connections of at least ${counted(minWeight, network.wording.unit)}` : undefined,
  putAway: putAwayPhrase,
  minDegree: degreePhrase,
  group: groupPhrase,
  ego: ({ network, choices: { ego } }) => ego && `within ${counted(ego.depth, 'step')} of ${network.names[ego.centre]}`,
  node: nodePhrase,
  edge: edgePhrase,
};

const partOf = (count: number, whole: number, noun: string): string =>
  count < whole ? `${formatCount(count)} of ${counted(whole, noun)}` : counted(count, noun);

/** The circles and lines that are drawn, and how they were chosen. */
function extentOf(scene: Scene, clock: Clock): string[] {
  const { network, visible, look } = scene;
  const { whole, wording } = network;
  const shown = placesOf(visible.isShown);
  const lit = shown.filter(look.isLit);
  const lines = [...network.edges.keys()].filter((edge) => look.edge(edge));
  const joined = new Set(lines.flatMap((edge) => [network.edges[edge].source, network.edges[edge].target]));
  const unjoined = lit.filter((node) => !joined.has(node)).length;
  const faded = shown.length - lit.length;
  const phrases = [
    `${partOf(lit.length, whole.nodes, wording.node)} and ${partOf(lines.length, whole.edges, 'connection')}`,
    ...network.cuts,
    network.hasAdditions && 'with more brought in by hand',
    ...Object.values(PHRASES).map((phraseOf) => phraseOf(scene, clock)),
  ];
  const sentences = [`Shown: ${phrases.filter(Boolean).join('; ')}.`];
  if (unjoined > 0)
    sentences.push(`${counted(unjoined, wording.node)} here ${unjoined === 1 ? 'has' : 'have'} no line.`);
  if (faded > 0) sentences.push(`Faded, without their lines: ${counted(faded, `other ${wording.node}`)}.`);
  return sentences;
}

function sizesOf({ network, choices, visible, look }: Scene): string[] {
  const { isEstimate } = network.figures[figurePlace(network, choices.size)];
  const sizes = `${isEstimate ? 'estimates for' : 'those of'} the whole network`;
  if (countsPart(choices)) {
    const { node, unit } = network.wording;
    return [
      `Each circle is shrunk from its size in the whole network${isEstimate ? ', an estimate,' : ''} by the share of that ${node}’s ${unit}s that are in the chosen period and kinds.`,
    ];
  }
  const lines = network.edges.filter((_edge, place) => look.edge(place)).length;
  const isWhole = lines === network.whole.edges && placesOf(visible.isShown).length === network.whole.nodes;
  return isWhole && !isEstimate ? [] : [`Sizes are ${sizes}.`];
}

function coloursOf({ network, choices }: Scene): string[] {
  const { algorithm, resolution, isUnweighted, modularity, hasCoordinatedGroups } = network;
  if (choices.colour === 'camp')
    return ['Camps: the largest connected part, with direction and weights ignored.', CAMP_CAUTION];
  if (choices.colour !== 'community' || hasCoordinatedGroups)
    return countsPart(choices) ? ['Colours are those of the whole network and period.'] : [];
  const method = [
    `${ALGORITHMS[algorithm]} algorithm on the whole network`,
    isUnweighted && 'unweighted',
    // A score at another resolution cannot be compared with an ordinary modularity.
    resolution === 1 ? `modularity ${modularity.toFixed(2)}` : `resolution ${resolution}`,
  ];
  return [`Communities: ${method.filter(Boolean).join(', ')}.`];
}

/** What is shown, and how it was worked out. */
export function methodOf(scene: Scene, clock: Clock): string {
  const layout = `Layout: ForceAtlas2${scene.isRearranged ? ' with some circles placed afterwards' : ''}, in which distance is not a measure.`;
  return [...extentOf(scene, clock), ...sizesOf(scene), ...coloursOf(scene), layout].join(' ');
}
