import type { Figure, NetworkId, PageNetwork } from '../../src/output/page/page-data';
import { formatCount, formatShare } from '../numbers';

interface Wording {
  tab: string;
  node: string;
  nodes: string;
  find: string;
  /** What goes before a node's label. */
  sign: string;
  /** What an edge's weight counts. */
  unit: string;
  lines: string;
}

export const WORDING: Record<NetworkId, Wording> = {
  mentions: {
    tab: 'Mentions',
    node: 'account',
    nodes: 'accounts',
    find: 'Find an account',
    sign: '',
    unit: 'mention',
    lines: 'Lines join an account to those it mentions.',
  },
  hashtags: {
    tab: 'Hashtags',
    node: 'hashtag',
    nodes: 'hashtags',
    find: 'Find a hashtag',
    sign: '#',
    unit: 'tweet',
    lines: 'Lines join hashtags that share a tweet.',
  },
  games: {
    tab: 'Teams and games',
    node: 'node',
    nodes: 'nodes',
    find: 'Find a team, game or hashtag',
    sign: '',
    unit: 'tweet',
    lines: 'Lines join teams to their games, and both to their hashtags.',
  },
};

/** `meaning` ends the sentence "Larger circles…". */
export const FIGURES: Record<Figure, { title: string; meaning: string; isShare?: boolean }> = {
  inDegree: { title: 'Accounts in', meaning: 'are mentioned by more accounts' },
  outDegree: { title: 'Accounts out', meaning: 'mention more accounts' },
  received: { title: 'Mentions in', meaning: 'are mentioned more often' },
  sent: { title: 'Mentions out', meaning: 'mention others more often' },
  pagerank: { title: 'PageRank', meaning: 'are mentioned by accounts that are much mentioned', isShare: true },
  betweenness: { title: 'Betweenness', meaning: 'lie on more of the shortest paths', isShare: true },
  core: { title: 'Core number', meaning: 'lie deeper in the network’s core' },
  tweets: { title: 'Tweets', meaning: 'have more tweets' },
  users: { title: 'Authors', meaning: 'are used by more accounts' },
  degree: { title: 'Partners', meaning: 'appear with more other hashtags' },
};

export const KIND_TITLES: Record<string, string> = {
  retweet: 'Retweets',
  reply: 'Replies',
  quote: 'Quotes',
  mention: 'Other mentions',
  relayed: 'Relayed',
  together: 'Tweets with both',
  played: 'Team and game',
  tagged: 'Game and hashtag',
  uses: 'Team’s own hashtag',
};

export const figureTitle = ({ estimates }: PageNetwork, figure: Figure): string =>
  `${FIGURES[figure].title}${estimates.includes(figure) ? ' (estimate)' : ''}`;

export const formatFigure = (figure: Figure, value: number): string =>
  FIGURES[figure].isShare ? formatShare(value) : formatCount(value);
