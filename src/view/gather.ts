import type { AnonymizeOption } from '../anonymize/anonymizer';
import { anonymizerOf } from '../anonymize/anonymizer';
import type { MentionNetworkOptions } from '../export/mention-network';
import { checkFilters } from '../export/network-options';
import { Inquiry } from '../questions/inquiry';
import { ask } from '../questions/question';
import type { Scope } from '../questions/scope';
import { narrow } from '../questions/scope';
import { teamsBuzz } from '../questions/teams/buzz';
import { counted } from '../text/wording';
import { MINUTE, SECOND } from '../time/units';
import { chartsOf } from './charts/charts';
import type { Setting } from './networks/draft';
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

const totalsOf = async (inquiry: Inquiry): Promise<Totals> =>
  (
    await inquiry.traverse<Totals>({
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

/** Everything that a page shows. The inquiry's warnings can name files and accounts, so none of them goes into it. */
export async function gatherPage(inquiry: Inquiry, options: ViewOptions & Scope): Promise<PageData> {
  checkFilters(options);
  const { tweets, authors, unsigned, undated, first, last } = await totalsOf(inquiry);
  const anonymizer = options.anonymize ? await anonymizerOf(inquiry.engine) : undefined;
  const period: PageData['period'] = first === null || last === null ? undefined : [first, last];
  const time = period && (await timeAxis(inquiry, period, anonymizer ? MINUTE : SECOND));
  // A chart that the tweets cannot support is just left off the page, so what its question warns of goes unheard.
  const quiet = await narrow(new Inquiry(inquiry.engine, inquiry.zone, []), options);
  const teams = (await ask(teamsBuzz, quiet, { limit: Infinity })).rows.filter((row) => row.tweets > 0);
  const busiest = teams.toSorted((a, b) => b.tweets - a.tweets).map(({ team }) => team);
  const setting: Setting = { inquiry, tweets, time, teams: busiest, anonymizer };

  const { accounts, others } = await ignoredNames(inquiry, options.ignore);
  // Begun together, so that the engine works on one part while this thread measures another.
  const [charts, mentions, ...further] = await Promise.all([
    chartsOf({ ...setting, inquiry: quiet }, options, period, teams),
    mentionsDraft(setting, { ...options, ignore: accounts }),
    hashtagsDraft(setting, { ...options, ignore: others }),
    ...(teams.length > 0 ? [gamesDraft(setting, { ...options, ignore: others })] : []),
  ]);
  const drafts = [mentions, ...further.filter(({ edges }) => edges.length > 0)];
  for (const note of drafts.flatMap(({ notes }) => notes)) inquiry.warn(note);
  if (unsigned > 0) mentions.notes.push(`Left out: ${counted(unsigned, 'tweet')} with no author.`);
  if (time && undated > 0) {
    for (const { notes } of drafts) notes.push(`Left out of the timeline: ${counted(undated, 'tweet')} with no time.`);
  }

  const { numbers, ...samples } = anonymizer ? noSamples() : await samplesOf(inquiry, drafts);
  const page = {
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
  for (const note of page.charts.notes) inquiry.warn(note);
  return { title: options.title ?? titleOf(page), ...page };
}
