import { activityInTweets } from '../../../questions/mentions/profile';
import type { QuestionContext } from '../../../scope/context';
import type { Scope } from '../../../scope/scope';
import type { ComparisonOptions } from '../compare/comparison';
import { comparisonOf } from '../compare/comparison';
import type { PageOptions } from '../gather';
import { ExploredPage } from './explored-page';
import type { LookUpName, ReplyOf, RequestOf } from './look-ups';
import { NameIndex } from './name-index';
import { largestThreads, threadAround } from './thread';
import { itemTweetPage, tweetPage } from './tweet-pages';

const MATCHES = 8;

type Answerers = {
  [Name in Exclude<LookUpName, 'status'>]: (request: RequestOf<Name>) => Promise<ReplyOf<Name>>;
};

/** What `mentions profile` says of an account, apart from its place in the network, which the page has. */
async function profileOf(context: QuestionContext, key: string): Promise<ReplyOf<'profile'>> {
  const user = (await context.engine.usersOf([key])).get(key);
  return { name: user?.name ?? null, followers: user?.followers ?? null, ...(await activityInTweets(context, key)) };
}

/** Answers the page's look-ups about one state of a collection, and keeps what took long to work out. */
export class Exploration {
  private names?: NameIndex;
  private latest?: { options: string; page: ExploredPage };
  private latestScope?: { options: string; context: QuestionContext };

  constructor(
    private readonly version: string,
    private readonly contextFor: (scope: Scope) => Promise<QuestionContext>,
  ) {}

  /** `request` has been checked. `options` are those of `view` or, in a comparison, of `compare`, as is `command`. */
  lookUp(name: keyof Answerers, request: object, options: PageOptions & Scope, command: string): Promise<unknown> {
    const page = (): Promise<ExploredPage> => this.pageFor(options);
    const inScope = (): Promise<QuestionContext> => this.scopeFor(options);
    const compared = options as ComparisonOptions;
    const answerers: Answerers = {
      overview: async () => (await page()).overview(command),
      expand: async (asked) => (await page()).expand(asked),
      path: async (asked) => (await page()).path(asked),
      edges: async (asked) => (await page()).edges(asked),
      search: async ({ query, kind }) => (await this.nameIndex()).find(query, MATCHES, kind),
      profile: async ({ key }) => profileOf(await inScope(), key),
      tweets: async (asked) => tweetPage(await inScope(), asked, options),
      compare: async () => ({ ...(await comparisonOf((await inScope()).withOwnWarnings(), compared)), command }),
      itemTweets: async (asked) => itemTweetPage(await inScope(), asked, compared),
      threads: async () => largestThreads(await inScope()),
      thread: async ({ id }) => threadAround(await this.contextFor({}), id),
    };
    return answerers[name](request as never);
  }

  private async nameIndex(): Promise<NameIndex> {
    this.names ??= await NameIndex.of(await this.contextFor({}));
    return this.names;
  }

  /** A context keeps the camps or communities that were found in it, so the next page of tweets comes sooner. */
  private async scopeFor(options: Scope): Promise<QuestionContext> {
    const wanted = JSON.stringify(options);
    if (this.latestScope?.options !== wanted)
      this.latestScope = { options: wanted, context: await this.contextFor(options) };
    return this.latestScope.context;
  }

  private async pageFor(options: PageOptions & Scope): Promise<ExploredPage> {
    const wanted = JSON.stringify(options);
    if (this.latest?.options === wanted) return this.latest.page;
    // Two large networks need not be in memory together.
    this.latest = undefined;
    const page = await ExploredPage.of(await this.contextFor(options), options, this.version);
    this.latest = { options: wanted, page };
    return page;
  }
}
