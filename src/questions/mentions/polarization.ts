import { counted, grouped } from '../../model/text/wording';
import type { Polarization } from '../../networks/camps/polarization';
import type { Sides } from '../../networks/camps/sides';
import { sidesIn } from '../../networks/camps/sides';
import type { ChanceOptions } from '../../networks/chance/options';
import { REWIRINGS_OPTION } from '../../networks/chance/options';
import { largestPart } from '../../networks/components';
import type { Grouping, GroupOptions } from '../../networks/mentions/groups';
import { checkGroupOptions, groupOptions, groupsOrCamps } from '../../networks/mentions/groups';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import type { Network } from '../../networks/network';
import { simpleNetwork } from '../../networks/simple-network';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';

const DEFAULT_REWIRINGS = 20;
const MEASURES = ['modularity', 'ei', 'rwc'] as const;

export interface PolarizationOptions extends GroupOptions, ChanceOptions, Pick<LinkOptions, 'kinds'> {}

export interface PolarizationRow {
  measure: (typeof MEASURES)[number];
  observed: number;
  /** The mean on rewired networks. */
  chance: number | null;
  /** The standard deviation on rewired networks. It takes two of them. */
  deviation: number | null;
  /** `observed` less `chance`. */
  excess: number | null;
  /** How many rewired networks could be scored, and so the same in every row. */
  rewirings: number;
}

/** The two groups to score, with a warning of what that leaves out, or of why there are none. */
function sidesToScore(context: QuestionContext, network: Network, grouping: Grouping): Sides | undefined {
  const { names, groupOf, finding } = grouping;
  const sides = sidesIn(largestPart(simpleNetwork(network)), network, groupOf);
  const areCamps = finding?.kind === 'camp';
  // Camps that were found in this very network have had their warnings.
  if ((areCamps && !grouping.origin) || network.order === 0) return sides;
  const two = finding ? `${areCamps ? 'camps' : 'communities'} 1 and 2` : `"${names[0]}" and "${names[1]}"`;
  if (names.length < 2) {
    context.warn(`There is nothing to score: it takes two groups, and the network has ${names.length}.`);
  } else if (!sides) {
    context.warn(`There is nothing to score: ${two} do not both have links among them in the largest connected part.`);
  } else if (sides.network.order < network.order) {
    const which = names.length > 2 ? `, the largest of ${grouped(names.length)} groups` : '';
    const share = `${grouped(sides.network.order)} of ${counted(network.order, 'account')}`;
    context.warn(
      `The scores are of ${two}${which}: ${share}, which link to one of them in the largest connected part.`,
    );
  }
  return sides;
}

async function onRewiredNetworks(
  network: Network,
  sides: Sides,
  { finding }: Grouping,
  count: number,
): Promise<Polarization[]> {
  const { scoresByChance } = await import('../../networks/chance/by-chance');
  if (!finding) return scoresByChance(sides.network, { of: 'polarization', sideOf: sides.sideOf }, count);
  // What is rewired is the network in which the groups were found.
  const searched = finding.kind === 'camp' ? sides.network : simpleNetwork(network);
  return scoresByChance(searched, { of: 'polarization', finding }, count);
}

function besideChance(observed: number, scores: number[]): Pick<PolarizationRow, 'chance' | 'deviation' | 'excess'> {
  if (scores.length === 0) return { chance: null, deviation: null, excess: null };
  // Summing the differences makes the excess exactly 0 where rewiring changes nothing.
  const excess = scores.reduce((sum, score) => sum + (observed - score), 0) / scores.length;
  const chance = observed - excess;
  const squares = scores.reduce((sum, score) => sum + (score - chance) ** 2, 0);
  return { chance, deviation: scores.length > 1 ? Math.sqrt(squares / (scores.length - 1)) : null, excess };
}

/** How divided the camps or two groups are, beside the same on networks that are rewired at random. */
export const mentionsPolarization: Question<PolarizationOptions, PolarizationRow> = {
  options: {
    rewirings: {
      ...REWIRINGS_OPTION,
      summary: `How many rewired networks give the values by chance. Default: ${DEFAULT_REWIRINGS}.`,
    },
    ...groupOptions('camp'),
    kinds: LINK_OPTIONS.kinds,
  },
  columns: () => ['measure', 'observed', 'chance', 'deviation', 'excess', 'rewirings'],
  check: (options) => checkGroupOptions(options, 'camp'),

  reads: ['links'],
  async ask(context, options) {
    const { rewirings = DEFAULT_REWIRINGS } = options;
    const network = await mentionNetwork(context, options);
    const grouping = await groupsOrCamps(context, network, options);
    const sides = sidesToScore(context, network, grouping);
    if (!sides) return [];

    const { polarizationOf } = await import('../../networks/camps/polarization');
    const observed = polarizationOf(sides);
    const rewired = await onRewiredNetworks(network, sides, grouping, rewirings);
    if (rewired.length < rewirings) {
      const share = `${grouped(rewirings - rewired.length)} of ${counted(rewirings, 'rewired network')}`;
      context.warn(`Left out of chance: ${share}, whose largest connected part had no two groups.`);
    }
    return MEASURES.map((measure) => {
      const scores = rewired.map((score) => score[measure]);
      return {
        measure,
        observed: observed[measure],
        ...besideChance(observed[measure], scores),
        rewirings: scores.length,
      };
    });
  },
};
