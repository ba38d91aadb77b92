import type { ListedTweet, Narrowing, ReplyOf, RequestOf } from '../../src/output/page/explore/look-ups';
import { TWEETS_PER_PAGE } from '../../src/output/page/explore/look-ups';
import { button, element } from '../element';
import { formatCount } from '../numbers';
import { heading, listOf, segments } from '../panels/rows';
import { tweetLines } from '../panels/samples';
import type { Clock } from '../../src/model/time/clock';
import { AskedSection } from './asked-section';
import type { Explorer } from './explorer';
import { showThread } from './thread';

/** A node, an edge, or a row of a comparison. */
type Subject = Pick<RequestOf<'tweets'>, 'kinds' | 'keys'> | Omit<RequestOf<'itemTweets'>, 'page'>;
type Request = Subject & Narrowing & Pick<RequestOf<'tweets'>, 'role' | 'page'>;

const ROLE_TITLES = new Map<Request['role'], string>([
  [undefined, 'All'],
  ['author', 'Posted'],
  ['mentioned', 'Mentioning it'],
]);

const lastPageOf = ({ total }: ReplyOf<'tweets'>): number => Math.max(0, Math.ceil(total / TWEETS_PER_PAGE) - 1);

/** All the tweets of a subject, a page at a time. */
export class TweetList {
  private readonly section: AskedSection<Request>;
  private narrowing: Narrowing = {};
  private place: Pick<Request, 'role' | 'page'> = { page: 0 };

  constructor(
    private readonly explorer: Explorer,
    private readonly clock: Clock,
    private readonly subject: Subject,
  ) {
    const attributes = { class: 'samples', 'aria-label': 'Tweets', tabindex: '-1' };
    const section = element('section', attributes, heading('Tweets', '', 'h3'));
    this.section = new AskedSection(section, explorer, (request) => this.contentFor(request));
  }

  /** The list for a period and some kinds. Another of those starts from the first page. */
  within(narrowing: Narrowing): HTMLElement {
    if (JSON.stringify(narrowing) !== JSON.stringify(this.narrowing)) this.place.page = 0;
    this.narrowing = narrowing;
    void this.goTo(this.place);
    return this.section.element;
  }

  private goTo(place: TweetList['place']): Promise<void> {
    this.place = place;
    return this.section.show({ ...this.subject, ...this.narrowing, ...place });
  }

  private rowOf(tweet: ListedTweet): (HTMLElement | string)[] {
    const open = (): void => showThread(this.explorer, this.clock, tweet.id);
    return [
      ...tweetLines(tweet, this.clock),
      tweet.isInThread ? button({ class: 'link' }, open, 'Open the thread') : '',
    ];
  }

  private async contentFor(request: Request): Promise<(HTMLElement | string)[]> {
    const { role, page } = request;
    const reply = await ('item' in request
      ? this.explorer.ask('itemTweets', request)
      : this.explorer.ask('tweets', request));
    const lastPage = lastPageOf(reply);
    // Tweets have been deleted from the store.
    if (page > lastPage) return this.contentFor({ ...request, page: lastPage });

    const { total, tweets } = reply;
    const start = page * TWEETS_PER_PAGE;
    const range =
      total === 0 ? 'none' : `${formatCount(start + 1)}–${formatCount(start + tweets.length)} of ${formatCount(total)}`;
    const turnTo = (to: number): void =>
      void this.goTo({ role, page: to }).then(() => this.section.element.scrollIntoView());
    const turn = (title: string, to: number): HTMLElement | string =>
      to === page || to < 0 || to > lastPage ? '' : button({ class: 'link' }, () => turnTo(to), title);
    const isAccount = 'kinds' in request && request.kinds.join() === 'User';
    return [
      heading('Tweets', range, 'h3'),
      isAccount
        ? segments('Which tweets', ROLE_TITLES, role, (chosen) => void this.goTo({ role: chosen, page: 0 }))
        : '',
      listOf(tweets.map((tweet) => this.rowOf(tweet))),
      element(
        'p',
        { class: 'pages' },
        turn('First', 0),
        turn('Earlier', page - 1),
        turn('Later', page + 1),
        turn('Last', lastPage),
      ),
    ];
  }
}
