import type { Degrees } from '../../networks/degrees';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { LinkOptions } from './links';
import { topByCount } from './top-by-count';
import { isMetric, METRIC_NAMES, topByMetric } from './top-by-metric';
import { LINK_OPTIONS } from './links';

const COUNTS = { in: 'inDegree', out: 'outDegree', received: 'received', sent: 'sent' } as const;

export const USER_RANKINGS = ['in', 'out', 'received', 'sent', ...METRIC_NAMES] as const;

export interface TopUsersOptions extends LinkOptions {
  /** By default `in`: the number of distinct users who link to each. */
  by?: (typeof USER_RANKINGS)[number];
}

/** The metric that the users are ranked by, if any, is present under its own name. */
export interface TopUserRow extends Degrees {
  user: string;
  pagerank?: number;
  betweenness?: number;
  core?: number;
}

export const mentionsTop: Question<TopUsersOptions, TopUserRow> = {
  options: {
    by: {
      type: 'text',
      choices: USER_RANKINGS,
      value: 'RANKING',
      summary: `${USER_RANKINGS.join(', ')}. Default: in.`,
    },
    ...LINK_OPTIONS,
  },
  columns: ({ by = 'in' }) => [
    'user',
    ...Object.entries(COUNTS).map(([ranking, name]) => ({ name, bar: ranking === by })),
    ...(isMetric(by) ? [{ name: by, bar: true }] : []),
  ],
  defaultLimit: RANKING_LENGTH,

  linksOnly: true,
  ask(context, options) {
    const by = options.by ?? 'in';
    return isMetric(by) ? topByMetric(context, options, by) : topByCount(context, options, COUNTS[by]);
  },
};
