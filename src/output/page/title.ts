import type { PageData } from './page-data';

/** A subject names the page when it is in this share of the tweets. */
const LEAST_SHARE = { game: 0.6, hashtag: 0.25, accounts: 0.4 };
const MOST_ACCOUNTS = 3;

type Collection = Pick<PageData, 'tweets' | 'charts' | 'networks' | 'isAnonymous'>;

/** What most of the tweets are about, if anything. */
function subjectOf({ tweets, charts, networks, isAnonymous }: Collection): string | undefined {
  const game = charts.games.at(0);
  const hashtag = charts.hashtags.at(0);
  if (game && game.tweets >= LEAST_SHARE.game * tweets) return `${game.home} v ${game.away}`;
  if (isAnonymous || tweets === 0) return undefined;
  if (hashtag && hashtag.tweets >= LEAST_SHARE.hashtag * tweets) return `The conversation around #${hashtag.hashtag}`;

  const { nodes, figures } = networks[0];
  const names: string[] = [];
  let received = 0;
  for (const node of nodes.slice(0, MOST_ACCOUNTS)) {
    names.push(`@${node.label}`);
    received += node.figures[figures.findIndex(({ id }) => id === 'received')];
    if (received >= LEAST_SHARE.accounts * tweets)
      return `The conversation around ${names.join(', ')}${received < tweets ? ' and others' : ''}`;
  }
  return undefined;
}

/** The page's heading: the user's `own`, or else the subject, or else the title of its first network. */
export function titleOf(collection: Collection, own?: string): Pick<PageData, 'title' | 'hasOwnTitle' | 'subject'> {
  const subject = subjectOf(collection);
  const { wording } = collection.networks[0];
  return { title: own ?? subject ?? wording.title ?? wording.tab, hasOwnTitle: own !== undefined, subject };
}
