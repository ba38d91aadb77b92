import type { Engine } from '../../engines/engine';
import { UsageError } from '../../model/errors';
import type { Several } from '../../model/options';
import { listOf } from '../../model/options';
import { foldHashtag } from '../../model/text/fold';
import { typedDuration } from '../../model/time/duration';
import { MASTODON_DEFAULTS } from '../defaults';
import { FEW_TRIES } from '../http/api-client';
import { asTheyCome, inTurns } from '../interleave';
import { digestOf } from '../keywords';
import type { SourceOptions } from '../options';
import type { Arrival } from '../arrival';
import type { Run, Source } from '../source';
import { pause } from '../waiting';
import { ReplyJoiner } from './reply-joiner';
import { MastodonServer, serverUrl } from './server';
import type { Step } from './timeline';
import { Timeline } from './timeline';

const HASHTAG = /^[\p{L}\p{M}\p{N}_·・\u200c]+$/u;

type HashtagTimelinesOptions = Omit<SourceOptions, 'endpoint'> & { endpoint?: Several };

function hashtagsIn(typed: Several | undefined): string[] {
  const hashtags = [...new Set(listOf(typed).map(foldHashtag))];
  if (hashtags.length === 0) throw new UsageError('Say which hashtags to collect, as in --hashtag football.');
  const faulty = hashtags.find((hashtag) => !HASHTAG.test(hashtag));
  if (faulty === undefined) return hashtags;
  throw new UsageError(`--hashtag "${faulty}" is no hashtag. Give one word, or several with commas: football,fediFC.`);
}

function serverUrlsIn(typed: Several | undefined): URL[] {
  const urls = listOf(typed).map(serverUrl);
  if (urls.length === 0) throw new UsageError('Say which server to ask, as in --endpoint https://mastodon.social.');
  return [...new Map(urls.map((url) => [url.href, url])).values()];
}

/** Polls hashtags on Mastodon servers. Each server is read at its own pace. */
export class HashtagTimelines implements Source {
  readonly name = 'Mastodon';
  private readonly timelines = new Map<MastodonServer, Timeline[]>();
  /** The servers whose statuses are not all read yet. */
  private readonly behind = new Set<MastodonServer>();
  private readonly every: number;

  constructor(private readonly options: HashtagTimelinesOptions) {
    const { keywords, since, once } = options;
    const urls = serverUrlsIn(options.endpoint);
    const hashtags = hashtagsIn(options.hashtag);
    this.every = typedDuration(options.every ?? MASTODON_DEFAULTS.every, '--every');
    for (const url of urls) {
      const server = new MastodonServer(url, {
        isOnlyServer: urls.length === 1,
        mostTries: once ? FEW_TRIES : Infinity,
      });
      const checkpointName = (hashtag: string): string => `mastodon ${url.href} ${hashtag} ${digestOf(keywords)}`;
      const timelines = hashtags.map((hashtag) => new Timeline(server, hashtag, checkpointName(hashtag), since));
      this.timelines.set(server, timelines);
    }
  }

  async resume(store: Engine): Promise<void> {
    for (const timeline of [...this.timelines.values()].flat()) await timeline.resume(store);
  }

  async *arrivals(run: Run): AsyncGenerator<Arrival> {
    const { intake } = run;
    const replies = new ReplyJoiner();
    const followers = [...this.timelines].map(
      ([server, timelines]) =>
        (signal: AbortSignal) =>
          this.follow(server, timelines, { ...run, signal }),
    );
    for await (const { record, checkpoints } of asTheyCome(followers, run.signal)) {
      const found = record === undefined ? { posts: [] } : intake.select(intake.read(JSON.stringify(record)));
      yield { ...found, posts: replies.join(found.posts), checkpoints, leavesGap: this.behind.size > 0 };
    }
  }

  private async *follow(server: MastodonServer, timelines: Timeline[], run: Run): AsyncGenerator<Partial<Step>> {
    const { host } = server.url;
    run.notify(`Reading ${timelines.map(({ hashtag }) => `#${hashtag}`).join(', ')} on ${host}.`);
    for (let isFirstPoll = true; !run.signal.aborted; isFirstPoll = false) {
      const start = Date.now();
      this.behind.add(server);
      yield* inTurns(timelines.map((timeline) => timeline.catchUp(run)));
      this.behind.delete(server);
      // With no gap left, the live view can judge the rate.
      yield {};
      for (const { hashtag, isEmpty } of isFirstPoll ? timelines : []) {
        if (isEmpty) run.notify(`${host} shows no status with #${hashtag}. It has none, or its hashtag feeds are off.`);
      }
      if (this.options.once) return;
      await pause(start + this.every - Date.now(), run.signal);
    }
  }
}
