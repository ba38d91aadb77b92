import type { Engine } from '../../engines/engine';
import { TweetgraphError, UsageError } from '../../model/errors';
import { listOf } from '../../model/options';
import { bareHandle } from '../../model/text/fold';
import { counted } from '../../model/text/wording';
import { inTurns, oneAfterAnother } from '../interleave';
import { digestOf } from '../keywords';
import type { SourceOptions } from '../options';
import type { Arrival } from '../arrival';
import type { Run, Source } from '../source';
import { AppView, UnknownAuthor } from './app-view';
import type { Step } from './author-feed';
import { AuthorFeed } from './author-feed';
import { ProfileLookup } from './profile-lookup';
import { isDid, storedAccounts } from './stored-accounts';

const HANDLE = /^([a-z\d-]+\.)+[a-z][a-z\d-]*$/i;

/** A handle or a DID, from what users type or paste for an account. */
function actorIn(typed: string): string {
  const actor = bareHandle(typed).replace(/^https:\/\/bsky\.app\/profile\/([^/]+)\/?$/, '$1');
  if (isDid(actor)) return actor;
  if (HANDLE.test(actor)) return actor.toLowerCase();
  throw new UsageError(
    `--author "${typed}" is no Bluesky account. Give a whole handle, as in name.bsky.social, or a DID.`,
  );
}

/** Reads the past posts of Bluesky accounts, and ends. */
export class AuthorFeeds implements Source {
  readonly name = 'Bluesky';
  private readonly feeds: AuthorFeed[];
  private readonly lookup?: ProfileLookup;
  private readonly sharesMax: boolean;

  constructor({ author, keywords, since, max, endpoint, profiles, profilesEndpoint }: SourceOptions) {
    this.sharesMax = max !== undefined;
    const appView = new AppView(endpoint);
    this.feeds = [...new Set(listOf(author).map(actorIn))].map(
      (actor) => new AuthorFeed(appView, actor, `bluesky author ${actor} ${digestOf(keywords)}`, since),
    );
    if (profiles === false) return;
    const profileView = profilesEndpoint === undefined ? appView : new AppView(profilesEndpoint, '--profiles-endpoint');
    this.lookup = new ProfileLookup(profileView);
  }

  async resume(store: Engine): Promise<void> {
    for (const feed of this.feeds) await feed.resume(store);
    if (this.lookup) this.lookup.recall(await storedAccounts(store));
  }

  async *arrivals(run: Run): AsyncGenerator<Arrival> {
    const { intake } = run;
    const unknown: string[] = [];
    /** One account that is gone must not keep the others from being read. */
    async function* stepsOf(feed: AuthorFeed): AsyncGenerator<Step> {
      try {
        yield* feed.catchUp(run);
      } catch (error) {
        if (!(error instanceof UnknownAuthor)) throw error;
        unknown.push(error.message);
      }
    }

    run.notify(`Reading the posts of ${counted(this.feeds.length, 'account')}.`);
    this.lookup?.start(run);
    // Taking turns holds a page of every feed in memory, so it is done only to share --max.
    const inOrder = this.sharesMax ? inTurns : oneAfterAnother;
    for await (const { item, checkpoints } of inOrder(this.feeds.map(stepsOf))) {
      const found = item === undefined ? { posts: [] } : intake.select(intake.read(JSON.stringify(item)));
      this.lookup?.want(found.posts);
      // The posts come newest first, so their rate says nothing.
      yield { ...found, checkpoints, leavesGap: true };
    }
    if (unknown.length > 0) throw new TweetgraphError(`${unknown.join(' ')} Check --author.`);
  }

  async finish(): Promise<void> {
    await this.lookup?.finish();
  }
}
