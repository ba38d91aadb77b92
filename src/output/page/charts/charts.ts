import type { DescribedSpike } from '../../../analysis/spikes/describe';
import { clockIntervals } from '../../../model/time/intervals';
import { findSpikes } from '../../../questions/time/find-spikes';
import { gamesBuzz } from '../../../questions/games/buzz';
import { scheduleInScope } from '../../../scope/games';
import { hashtagsTop } from '../../../questions/hashtags/top';
import type { QuestionContext } from '../../../scope/context';
import { ask } from '../../../questions/question';
import type { Scope } from '../../../scope/scope';
import { narrow } from '../../../scope/narrow';
import { activity } from '../../../questions/time/activity';
import { grouped } from '../../../model/text/wording';
import { DAY, HOUR, MINUTE, SECOND } from '../../../model/time/units';
import type { PageContext } from '../page-context';
import { hashtagName, MANY_TWEETS } from '../page-context';
import type { PageData } from '../page-data';
import type { ChartData, GameTimeline, Timeline } from './chart-data';
import { sentimentChart, topicChart } from './content';
import { placeCharts } from './places';
import { gameTimeline, goalMarks, intervalFor, shownGaps, timelineOf } from './timelines';

const RANKING_LENGTH = 12;
/** Spikes are named by reading the tweets in them, so only the busiest games, up to this much text, get a timeline. */
const GAME_TIMELINES = { most: 40, tweets: 40_000 };
const ONE_GAME_SHARE = 0.7;
/** A shorter collection cannot show the rhythm of a week. */
const LEAST_SPAN_FOR_WEEK = 2 * DAY;

async function busiestGames(
  page: PageContext,
  scope: Scope,
  ranked: ChartData['games'],
): Promise<{ timelines: GameTimeline[]; spikes: DescribedSpike[] }> {
  const { games } = await page.context.schedule();
  const timelines: GameTimeline[] = [];
  const spikes: DescribedSpike[] = [];
  let read = 0;
  for (const { game, tweets } of ranked.slice(0, GAME_TIMELINES.most)) {
    if (read > GAME_TIMELINES.tweets) break;
    read += tweets;
    const found = await gameTimeline(
      page,
      scope,
      games.find(({ id }) => id === game)!,
    );
    timelines.push(found.timeline);
    spikes.push(...found.spikes);
  }
  return { timelines, spikes };
}

/** All the tweets or, of very many, those around the busiest moment. */
async function searchedForSpikes({ context, tweets, time }: PageContext, scope: Scope): Promise<QuestionContext> {
  if (!time || tweets <= MANY_TWEETS) return context;
  const rates = time.tweets.map((count, bin) => count / (time.starts[bin + 1] - time.starts[bin]));
  const peak = time.starts[rates.indexOf(Math.max(...rates))];
  const { from = -Infinity, to = Infinity } = context.focus.period;
  const since = Math.max(from, peak - HOUR);
  const until = Math.min(to, peak + time.length + HOUR);
  return narrow(context.within([]), { ...scope, since: new Date(since), until: new Date(until) }, { mayBeEmpty: true });
}

function leftOut(tweets: number, games: number, timelines: number): string[] {
  const notes = [];
  if (timelines < games)
    notes.push(
      `The charts have the timelines of the ${timelines} busiest of ${grouped(games)} games. --game ID shows another.`,
    );
  if (tweets > MANY_TWEETS)
    notes.push(`The charts leave out topics above ${grouped(MANY_TWEETS)} tweets. "tweetgraph topics" counts them.`);
  return notes;
}

/** The rows of every chart that the tweets support, and the marks for the page's histogram. */
export async function chartsOf(
  page: PageContext,
  scope: Scope,
  period: PageData['period'],
  teams: ChartData['teams'],
): Promise<Pick<PageData, 'charts' | 'marks'>> {
  const { context, tweets, anonymizer } = page;
  const schedule = await scheduleInScope(context);
  const ranked = schedule.games.length > 0 ? (await ask(gamesBuzz, context, { limit: Infinity })).rows : [];
  const games = ranked.flatMap((row) => (row.tweets ? { ...row, tweets: row.tweets } : []));
  const { timelines: gameTimelines, spikes: spikesOfGames } = await busiestGames(page, scope, games);

  const span = period ? period[1] - period[0] : 0;
  const inGames = games.reduce((sum, row) => sum + row.tweets, 0);
  const isAboutGames = inGames > tweets / 2;
  const goals = schedule.games.filter(({ id }) => games.some(({ game }) => game === id)).flatMap(goalMarks);
  const every = intervalFor(span, tweets, anonymizer ? MINUTE : SECOND);

  // Its own timeline then says it all.
  const isOneGame = (games.at(0)?.tweets ?? 0) > ONE_GAME_SHARE * tweets;
  let timeline: Timeline | undefined;
  if (period && span > every && !isOneGame) {
    const [first, last] = period;
    const sudden = isAboutGames ? spikesOfGames : await findSpikes(await searchedForSpikes(page, scope));
    timeline = await timelineOf(page, clockIntervals(every, context.zone, first), { first, last }, sudden);
  }
  // The histogram folds the time between games, so it has room for their own spikes.
  const marked = isAboutGames ? gameTimelines.flatMap(({ marks }) => marks) : (timeline?.marks ?? []);
  const spikes = marked.filter(({ kind }) => kind === 'spike');

  const hashtags = (await ask(hashtagsTop, context, { limit: RANKING_LENGTH })).rows;
  return {
    marks: [...goals, ...spikes].sort((a, b) => a.at - b.at),
    charts: {
      timeline,
      gaps: shownGaps(page, (await context.coverage()).gaps),
      gameTimelines,
      games: games.slice(0, RANKING_LENGTH),
      teams: teams.slice(0, RANKING_LENGTH),
      hashtags: hashtags.map((row) => ({ ...row, hashtag: hashtagName(page, row.hashtag) })),
      activity: span >= LEAST_SPAN_FOR_WEEK ? (await ask(activity, context, {})).rows : [],
      ...(await placeCharts(page)),
      topics: await topicChart(page),
      sentiment: period && (await sentimentChart(page, period)),
      notes: leftOut(tweets, games.length, gameTimelines.length),
    },
  };
}
