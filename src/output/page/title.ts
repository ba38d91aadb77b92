import type { PageData } from './page-data';

/** A subject names the page when it is in this share of the tweets. */
const LEAST_SHARE = { game: 0.6, hashtag: 0.25, accounts: 0.4 };
const MOST_ACCOUNTS = 3;

/** A heading from what most of the tweets are about. */
export function titleOf({ tweets, charts, networks, isAnonymous }: Omit<PageData, 'title'>): string {
  const game = charts.games.at(0);
  const hashtag = charts.hashtags.at(0);
  if (game && game.tweets >= LEAST_SHARE.game * tweets) return `${game.home} v ${game.away}`;
  if (isAnonymous || tweets === 0) return 'Who mentions whom';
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
  return 'Who mentions whom';
}
