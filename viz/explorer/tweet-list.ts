import { type ListedTweet, type RequestOf, TWEETS_PER_PAGE } from '../../src/output/page/explore/look-ups';
import { button, element } from '../element';
import { formatCount } from '../numbers';
import { heading, listOf, refill, segments } from '../panels/rows';
import { tweetLines } from '../panels/samples';
import type { Clock } from '../time/clock';
import type { Explorer } from './explorer';
import { showThread } from './thread';

type Subject = Pick<RequestOf<'tweets'>, 'kinds' | 'keys'>;
type Role = RequestOf<'tweets'>['role'];

const ROLE_TITLES = new Map<Role, string>([
  [undefined, 'All'],
  ['author', 'Posted'],
  ['mentioned', 'Mentioning it'],
]);

/** All the tweets of a node or an edge, a page at a time. */
export function tweetList(explorer: Explorer, clock: Clock, subject: Subject): HTMLElement {
  const section = element(
    'section',
    { class: 'samples', 'aria-label': 'Tweets', tabindex: '-1' },
    heading('Tweets', '', 'h3'),
  );
  const isAccount = subject.kinds.length === 1 && subject.kinds[0] === 'User';
  const rowOf = (tweet: ListedTweet): (HTMLElement | string)[] => [
    ...tweetLines(tweet, clock),
    tweet.isInThread ? button({ class: 'link' }, () => showThread(explorer, clock, tweet.id), 'Open the thread') : '',
  ];
  let latest = 0;

  const show = async (page: number, role: Role): Promise<void> => {
    latest++;
    const asked = latest;
    const { total, tweets } = await explorer.ask('tweets', { ...subject, role, page });
    if (asked !== latest) return;
    const start = page * TWEETS_PER_PAGE;
    const range =
      total === 0 ? 'none' : `${formatCount(start + 1)}–${formatCount(start + tweets.length)} of ${formatCount(total)}`;
    const lastPage = Math.max(0, Math.ceil(total / TWEETS_PER_PAGE) - 1);
    const turn = (title: string, to: number): HTMLElement | string =>
      to === page || to < 0 || to > lastPage ? '' : button({ class: 'link' }, () => load(to, role, true), title);
    refill(
      section,
      heading('Tweets', range, 'h3'),
      isAccount ? segments('Which tweets', ROLE_TITLES, role, (chosen) => load(0, chosen)) : '',
      listOf(tweets.map(rowOf)),
      element(
        'p',
        { class: 'pages' },
        turn('First', 0),
        turn('Earlier', page - 1),
        turn('Later', page + 1),
        turn('Last', lastPage),
      ),
    );
  };
  const load = (page: number, role: Role, isTurn = false): void => {
    show(page, role).then(
      () => isTurn && section.scrollIntoView(),
      (error: Error) => explorer.failure.set(error.message),
    );
  };
  load(0, undefined);
  return section;
}
