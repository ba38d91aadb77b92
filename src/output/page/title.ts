import type { PageData } from './page-data';

/** A subject names the page when it is in this share of the tweets. */
const LEAST_SHARE = { game: 0.6, hashtag: 0.25, accounts: 0.4 };
const MOST_ACCOUNTS = 3;

type Collection = Pick<PageData, 'tweets' | 'charts' | 'networks' | 'isAnonymous'>;

/** What leads the rankings of some tweets. Hashtags and accounts have their signs. */
interface Leaders {
  tweets: number;
  game?: { home: string; away: string; tweets: number | null };
  hashtag?: { hashtag: string; tweets: number };
  accounts: readonly { user: string; received: number }[];
}

/** What most of the tweets are about, if anything. */
export function subjectOf({ tweets, game, hashtag, accounts }: Leaders): string | undefined {
  if (game?.tweets && game.tweets >= LEAST_SHARE.game * tweets) return `${game.home} v ${game.away}`;
  if (hashtag && hashtag.tweets >= LEAST_SHARE.hashtag * tweets) return `The conversation around ${hashtag.hashtag}`;

  const names: string[] = [];
  let received = 0;
  for (const account of accounts.slice(0, MOST_ACCOUNTS)) {
    names.push(account.user);
    received += account.received;
    if (received >= LEAST_SHARE.accounts * tweets)
      return `The conversation around ${names.join(', ')}${received < tweets ? ' and others' : ''}`;
  }
  return undefined;
}

function leadersOf({ tweets, charts, networks, isAnonymous }: Collection): Leaders {
  const game = charts.games.at(0);
  if (isAnonymous || tweets === 0) return { tweets, game, accounts: [] };
  const hashtag = charts.hashtags.at(0);
  const { nodes, figures } = networks[0];
  const received = figures.findIndex(({ id }) => id === 'received');
  const accounts = nodes
    .slice(0, MOST_ACCOUNTS)
    .map((node) => ({ user: `@${node.label}`, received: node.figures[received] }));
  return { tweets, game, hashtag: hashtag && { ...hashtag, hashtag: `#${hashtag.hashtag}` }, accounts };
}

/** The page's heading: the user's `own`, or else the subject, or else the title of its first network. */
export function titleOf(collection: Collection, own?: string): Pick<PageData, 'title' | 'hasOwnTitle' | 'subject'> {
  const subject = subjectOf(leadersOf(collection));
  const { wording } = collection.networks[0];
  return { title: own ?? subject ?? wording.title ?? wording.tab, hasOwnTitle: own !== undefined, subject };
}
