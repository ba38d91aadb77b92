// What a figure says about itself, so that it can be read away from the page.
import { groupColour, groupsOf } from '../network/groups';
import type { Scene } from '../network/scene';
import { placesOf } from '../network/visible';
import { readingKey } from '../network/wording';
import { formatCount } from '../numbers';
import { standfirst } from '../page/masthead';
import { shortened } from '../text-width';
import { Clock } from '../../src/model/time/clock';
import { methodOf } from './notes';

const LEGEND = { entries: 8, longestName: 34 };

export interface FigureWords {
  title: string;
  /** How to read the picture. */
  subtitle: string;
  legend: { name: string; count: string; colour: string }[];
  caution?: string;
  /** What is shown, and how it was worked out. */
  method: string;
  source: string;
}

/** Each colour that is in the picture, with the number of nodes shown in it. */
function legendOf({ data, network, choices, visible, look }: Scene): FigureWords['legend'] {
  const shown = placesOf(visible.isShown);
  const lit = new Set(shown.filter(look.isLit));
  const entries = groupsOf(network, choices.colour, data.teams)
    .groups.slice(0, LEGEND.entries)
    .map(({ group, name, members }) => ({
      name: shortened(name, LEGEND.longestName),
      shown: members.filter((node) => lit.has(node)).length,
      colour: groupColour(group, choices.colour, look.palette),
    }));
  const listed = entries.reduce((sum, entry) => sum + entry.shown, 0);
  const others = { name: 'Others', shown: lit.size - listed, colour: look.palette.otherGroups };
  const faded = { name: 'Faded', shown: shown.length - lit.size, colour: look.palette.faded };
  return [...entries, others, faded]
    .filter((entry) => entry.shown > 0)
    .map((entry) => ({ name: entry.name, colour: entry.colour, count: formatCount(entry.shown) }));
}

/** The page's heading may be about the mention network, so any other network is named before the subject. */
function titleOf({ data, network }: Scene): string {
  if (data.hasOwnTitle || network.id === data.networks[0].id) return data.title;
  const { title, tab } = network.wording;
  return [title ?? tab, data.subject?.replace(/^The /, 'the ')].filter(Boolean).join(': ');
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
    title: titleOf(scene),
    subtitle: readingKey(network, choices),
    legend: legendOf(scene),
    caution: network.wording.caution,
    method: methodOf(scene, clock),
    source: `Source: ${source}. Drawn with tweetgraph.`,
  };
}
