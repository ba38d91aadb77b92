import type { AnonymizeOption } from '../anonymize/anonymizer';
import { anonymizerOf } from '../anonymize/anonymizer';
import type { MentionNetworkOptions } from '../export/mention-network';
import { checkFilters } from '../export/network-options';
import { QuestionContext } from '../../scope/context';
import { ask } from '../../questions/question';
import type { Scope } from '../../scope/scope';
import { narrow } from '../../scope/scope';
import { teamsBuzz } from '../../questions/teams/buzz';
import { counted } from '../../model/text/wording';
import { MINUTE, SECOND } from '../../model/time/units';
import { chartsOf } from './charts/charts';
import type { PageContext } from './networks/draft';
import { drawnNetwork } from './networks/drawn-network';
import { gamesDraft } from './networks/games';
import { hashtagsDraft } from './networks/hashtags';
import { ignoredNames } from './networks/ignored';
import { mentionsDraft } from './networks/mentions';
import { noSamples, samplesOf } from './networks/samples';
import type { PageData } from './page-data';
import { timeAxis } from './time-axis';
import { titleOf } from './title';

export interface ViewOptions extends MentionNetworkOptions, AnonymizeOption {
  /** The page's heading. By default, one that names what most of the tweets are about. */
  title?: string;
}

type Totals = Record<'tweets' | 'authors' | 'unsigned' | 'undated', number> & Record<'first' | 'last', number | null>;

const totalsOf = async (context: QuestionContext): Promise<Totals> =>
  (
    await context.traverse<Totals>({
      measures: {
        tweets: { take: 'count' },
        authors: { take: 'distinct', of: 'author' },
        unsigned: { take: 'count', where: { field: 'author', is: 'missing' } },
        undated: { take: 'count', where: { field: 'createdAt', is: 'missing' } },
        first: { take: 'min', of: 'createdAt' },
        last: { take: 'max', of: 'createdAt' },
      },
    })
  )[0];

/** Everything that a page shows. The context's warnings can name files and accounts, so none of them goes into it. */
export async function gatherPage(context: QuestionContext, options: ViewOptions & Scope): Promise<PageData> {
  checkFilters(options);
  const { tweets, authors, unsigned, undated, first, last } = await totalsOf(context);
  const anonymizer = options.anonymize ? await anonymizerOf(context.engine) : undefined;
  const period: PageData['period'] = first === null || last === null ? undefined : [first, last];
  const time = period && (await timeAxis(context, period, anonymizer ? MINUTE : SECOND));
  // A chart that the tweets cannot support is just left off the page, so what its question warns of goes unheard.
  const quiet = await narrow(new QuestionContext(context.engine, context.zone, []), options);
  const teams = (await ask(teamsBuzz, quiet, { limit: Infinity })).rows.filter((row) => row.tweets > 0);
  const busiest = teams.toSorted((a, b) => b.tweets - a.tweets).map(({ team }) => team);
  const page: PageContext = { context, tweets, time, teams: busiest, anonymizer };

  const { accounts, others } = await ignoredNames(context, options.ignore);
  // Begun together, so that the engine works on one part while this thread measures another.
  const [charts, mentions, ...further] = await Promise.all([
    chartsOf({ ...page, context: quiet }, options, period, teams),
    mentionsDraft(page, { ...options, ignore: accounts }),
    hashtagsDraft(page, { ...options, ignore: others }),
    ...(teams.length > 0 ? [gamesDraft(page, { ...options, ignore: others })] : []),
  ]);
  const drafts = [mentions, ...further.filter(({ edges }) => edges.length > 0)];
  for (const note of drafts.flatMap(({ notes }) => notes)) context.warn(note);
  if (unsigned > 0) mentions.notes.push(`Left out: ${counted(unsigned, 'tweet')} with no author.`);
  if (time && undated > 0) {
    for (const { notes } of drafts) notes.push(`Left out of the timeline: ${counted(undated, 'tweet')} with no time.`);
  }

  const { numbers, ...samples } = anonymizer ? noSamples() : await samplesOf(context, drafts);
  const data = {
    tweets,
    authors,
    period: period && anonymizer ? (period.map((instant) => anonymizer.time(instant)) as typeof period) : period,
    zone: options.tz ?? 'UTC',
    isAnonymous: anonymizer !== undefined,
    teams: busiest,
    networks: drafts.map((draft) => drawnNetwork(draft, numbers)),
    time,
    ...samples,
    ...charts,
  };
  for (const note of data.charts.notes) context.warn(note);
  return { title: options.title ?? titleOf(data), ...data };
}
