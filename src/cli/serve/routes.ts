import type { IncomingMessage } from 'node:http';
import type { LookUpName, ReplyOf, RequestOf } from '../../output/page/explore/look-ups';
import { VERSION_HEADER } from '../../output/page/explore/look-ups';
import type { PageOptions } from '../../output/page/gather';
import { renderServedPage } from '../../output/page/page';
import type { Scope } from '../../scope/scope';
import type { OpenOptions } from '../../session/session';
import { commandLine } from './command-line';
import { compareOptions } from './compare-options';
import { HeldSnapshots } from './held-snapshots';
import { HttpError } from './http-error';
import type { Job, Snapshot } from './jobs';
import { limitedAnswer } from './limited-answer';
import type { Reply } from './listen';
import { lookUpRequest, pageScopeOf } from './look-up-request';
import { questionList, questionRequest } from './question-request';
import type { Source } from './sources';
import { WorkerPool } from './worker-pool';

/**
 * How many processes each kind of work may have. The page's networks and the index of names are each kept in the
 * memory of one, and neither waits for the API's questions.
 */
const POOL_SIZES = { questions: 6, networks: 1, names: 1, comparisons: 1, tweets: 2 };
type PoolName = keyof typeof POOL_SIZES;

const POOL_OF: Record<Exclude<LookUpName, 'status'>, PoolName> = {
  overview: 'networks',
  expand: 'networks',
  path: 'networks',
  edges: 'networks',
  search: 'names',
  profile: 'tweets',
  tweets: 'tweets',
  compare: 'comparisons',
  itemTweets: 'comparisons',
  threads: 'tweets',
  thread: 'tweets',
};

/** `page` is what the page opens on. The API's questions take no notice of it. */
export interface ServeOptions {
  input: OpenOptions;
  page: PageOptions & Scope;
}

/** What the server answers at each path. */
export class Routes {
  private readonly pools = new Map<string, WorkerPool>();
  private readonly held = new HeldSnapshots();

  constructor(
    private readonly source: Source,
    folder: string,
    private readonly options: ServeOptions,
  ) {
    for (const [name, size] of Object.entries(POOL_SIZES)) this.pools.set(name, new WorkerPool(size, folder));
  }

  async reply(request: IncomingMessage, { pathname, searchParams }: URL, cancelled: AbortSignal): Promise<Reply> {
    const [, area, route] = /^\/([^/]*)\/?(.*)$/s.exec(pathname) ?? [];
    if (area === 'page') return this.lookUp(route, request, cancelled);
    if (request.method !== 'GET' && request.method !== 'HEAD') throw new HttpError(405, 'This path takes only GET.');
    if (pathname === '/') return { type: 'text/html', body: renderServedPage() };
    if (area !== 'api') throw new HttpError(404, 'There is nothing at this path. /api lists the questions.');
    if (route === '') return { body: limitedAnswer({ rows: questionList(), warnings: [] }) };
    const question = questionRequest(route, searchParams);
    return { body: await this.run('questions', { ...question, snapshot: await this.source.current() }, cancelled) };
  }

  async close(): Promise<void> {
    await Promise.all([...this.pools.values()].map((pool) => pool.close()));
    await this.source.close?.();
  }

  private async lookUp(route: string, request: IncomingMessage, cancelled: AbortSignal): Promise<Reply> {
    const { name, fields, scope, version, reader = '' } = await lookUpRequest(route, request);
    const { input, page } = this.options;
    if (name === 'status') {
      const snapshot = await this.source.current();
      this.tidy(snapshot);
      const status: ReplyOf<'status'> = {
        version: snapshot.version,
        isLive: this.source.isLive,
        scope: pageScopeOf(page),
      };
      return { body: JSON.stringify(status) };
    }
    const { changesInPlace } = this.source;
    // A store that changes in place can be measured only as it is now. Networks that were measured stay in memory.
    const held = name === 'overview' && changesInPlace ? undefined : this.held.find(version);
    const snapshot = held ?? (await this.source.current());
    this.held.hold(reader, snapshot);
    const ofPage = { ...page, ...scope };
    const isComparing = name === 'compare' || name === 'itemTweets';
    const options = isComparing ? compareOptions(ofPage, fields as unknown as RequestOf<'compare'>) : ofPage;
    const lookUp = { fields, command: commandLine(isComparing ? 'compare' : 'view', { ...input, ...options }) };
    const hasOwnGroups = options.groups === page.groups;
    const body = await this.run(POOL_OF[name], { name, options, hasOwnGroups, lookUp, snapshot }, cancelled);
    const answeredFrom = changesInPlace ? await this.source.current() : snapshot;
    return { body, headers: { [VERSION_HEADER]: answeredFrom.version } };
  }

  private run(pool: PoolName, job: Job, cancelled: AbortSignal): Promise<string> {
    this.tidy(job.snapshot);
    return this.pools.get(pool)!.run(job, cancelled);
  }

  private tidy(needed: Snapshot): void {
    const ofJobs = [...this.pools.values()].flatMap(({ jobs }) => jobs.map(({ snapshot }) => snapshot));
    this.source.tidy?.([needed, ...this.held.all, ...ofJobs]);
  }
}
