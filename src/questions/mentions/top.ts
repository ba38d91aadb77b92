import type { CommunityOptions } from '../../networks/communities/options';
import { COMMUNITY_OPTIONS } from '../../networks/communities/options';
import type { MentionOptions } from '../../networks/mentions/links';
import { MENTION_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import type { MetricId } from '../../networks/metrics/catalog';
import { METRIC_IDS } from '../../networks/metrics/catalog';
import type { Degrees } from '../../networks/metrics/degrees';
import { degreesIn } from '../../networks/metrics/degrees';
import { measure } from '../../networks/metrics/measure';
import { topNodes } from '../../networks/ranking';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import { topByCount } from './top-by-count';

const COUNTS = ['inDegree', 'outDegree', 'received', 'sent'] as const;
const isCount = (id: MetricId): id is keyof Degrees => (COUNTS as readonly string[]).includes(id);

/** In `--by`, the two degrees have short names. A community's number ranks nobody. */
type Ranking = 'in' | 'out' | Exclude<MetricId, 'inDegree' | 'outDegree' | 'community'>;

export const metricOf = (by: Ranking): MetricId => (by === 'in' || by === 'out' ? `${by}Degree` : by);

export const USER_RANKINGS = METRIC_IDS.filter((id) => id !== 'community').map(
  (id) => id.replace(/^(in|out)Degree$/, '$1') as Ranking,
);

export interface TopUsersOptions extends MentionOptions, CommunityOptions {
  /** By default `in`: the number of distinct users who link to each. */
  by?: Ranking;
}

/** The metric that the users are ranked by, if any, is present under its own name. */
export type TopUserRow = { user: string } & Degrees & Partial<Record<MetricId, number>>;

/** Ranks users by a measure of their place in the whole network. */
async function topByMetric(
  context: QuestionContext,
  options: TopUsersOptions & { limit: number },
  id: MetricId,
): Promise<TopUserRow[]> {
  const network = await mentionNetwork(context, options);
  const { values, warning } = await measure(network, id, options);
  if (warning) context.warn(warning);
  // Scores that differ only by the order of a floating-point sum are a tie.
  const rounded = isCount(id) ? values : Float32Array.from(values);
  const degreesOf = degreesIn(network);
  return topNodes(network, rounded, options.limit).map((node) => ({
    user: network.labels[node],
    ...degreesOf(node),
    [id]: values[node],
  }));
}

export const mentionsTop: Question<TopUsersOptions, TopUserRow> = {
  options: {
    by: {
      type: 'text',
      choices: USER_RANKINGS,
      value: 'RANKING',
      summary: `${USER_RANKINGS.join(', ')}. Default: in.`,
    },
    ...MENTION_OPTIONS,
    ...COMMUNITY_OPTIONS,
  },
  columns({ by = 'in' }) {
    const ranked = metricOf(by);
    const names = isCount(ranked) ? COUNTS : [...COUNTS, ranked];
    return ['user', ...names.map((name) => ({ name, bar: name === ranked }))];
  },
  defaultLimit: RANKING_LENGTH,

  reads: ['links'],
  async ask(context, options) {
    const id = metricOf(options.by ?? 'in');
    const engineCanRank = isCount(id) && !context.edgeList && !options.isolates;
    return engineCanRank ? topByCount(context, options, id) : topByMetric(context, options, id);
  },
};
