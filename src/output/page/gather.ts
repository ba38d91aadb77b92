import type { Several } from '../../model/options';
import { counted } from '../../model/text/wording';
import { MINUTE, SECOND } from '../../model/time/units';
import { NETWORK_NAMES, NETWORKS } from '../../networks/catalog';
import type { NetworkDefinition } from '../../networks/definitions/definition';
import { warnOfUnmatched } from '../../networks/filters/ignore';
import type { MentionOptions } from '../../networks/mentions/links';
import { ask } from '../../questions/question';
import { teamsBuzz } from '../../questions/teams/buzz';
import type { QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import type { AnonymizeOption } from '../anonymize/anonymizer';
import { anonymizerOf } from '../anonymize/anonymizer';
import { NO_CHARTS } from './charts/chart-data';
import { chartsOf } from './charts/charts';
import type { Draft } from './networks/draft';
import { draftOf } from './networks/draft';
import { drawnNetwork } from './networks/drawn-network';
import { hasReplies } from './explore/thread';
import { flowMatrix } from './networks/flow-matrix';
import type { MeasuredNetwork, PageNetworkOptions } from './networks/measured-network';
import { measuredNetwork } from './networks/measured-network';
import { noSamples, samplesOf } from './networks/samples';
import { ownColours, unusedColours } from './own-colours';
import type { PageContext } from './page-context';
import type { PageData } from './page-data';
import { selectionOf } from './selection';
import { timeAxis } from './time-axis';
import { titleOf } from './title';

export interface PageOptions extends MentionOptions, PageNetworkOptions, AnonymizeOption {
  /** The page's heading. By default, one that names what most of the tweets are about. */
  title?: string;
  /** Whom or what a figure's source line credits. */
  source?: string;
  /** Colours of your own for groups, teams or communities, as in `labour=#d50000`. */
  colours?: Several;
}

/** A file holds a sample of the tweets. A server is asked for them, and can add to a network that starts empty. */
type Destination = 'file' | 'server';

export interface GatheredPage {
  data: PageData;
  page: PageContext;
  /** The whole networks, of which `data` has a part. */
  networks: MeasuredNetwork[];
}

interface Totals {
  tweets: number;
  authors: number;
  unsigned: number;
  undated: number;
  period: PageData['period'];
}

async function totalsOf(context: QuestionContext): Promise<Totals> {
  if (context.edgeList) return { tweets: 0, authors: 0, unsigned: 0, undated: 0, period: undefined };
  const [{ first, last, ...counts }] = await context.traverse({
    measures: {
      tweets: { take: 'count' },
      authors: { take: 'distinct', of: 'author' },
      unsigned: { take: 'count', where: { field: 'author', is: 'missing' } },
      undated: { take: 'count', where: { field: 'createdAt', is: 'missing' } },
      first: { take: 'min', of: 'createdAt' },
      last: { take: 'max', of: 'createdAt' },
    },
  });
  return { ...counts, period: first === null || last === null ? undefined : [first, last] };
}

/** Each network that has a tab. The mention network comes first, and is all that a network file has. */
function drawable(page: PageContext, options: PageOptions): Promise<{ measured: MeasuredNetwork; draft: Draft }>[] {
  const names = page.context.edgeList ? (['mentions'] as const) : NETWORK_NAMES;
  return names.flatMap((name) => {
    const definition: NetworkDefinition = NETWORKS[name];
    const { page: plan } = definition;
    if (!plan) return [];
    return measuredNetwork(page.context, name, { ...definition, page: plan }, options).then(async (measured) => ({
      measured,
      draft: await draftOf(page, measured, plan.cut(measured.whole, options), options),
    }));
  });
}

/** Everything that a page shows. The context's warnings can name files and accounts, so none of them goes into it. */
export async function gatherPage(
  context: QuestionContext,
  options: PageOptions & Scope,
  destination: Destination = 'file',
): Promise<GatheredPage> {
  const colours = ownColours(options.colours);
  const { tweets, authors, unsigned, undated, period } = await totalsOf(context);
  const anonymizer = options.anonymize ? await anonymizerOf(context.engine) : undefined;
  const time = period && (await timeAxis(context, period, anonymizer ? MINUTE : SECOND));
  // A chart that the tweets cannot support is just left off the page, so what its question warns of goes unheard.
  const quiet = context.edgeList ? undefined : context.withOwnWarnings();
  const allTeams = quiet ? (await ask(teamsBuzz, quiet, { limit: Infinity })).rows : [];
  const teams = allTeams.filter((row) => row.tweets);
  const busiest = teams.toSorted((a, b) => b.tweets! - a.tweets!).map(({ team }) => team);
  const page: PageContext = { context, tweets, time, teams: busiest, anonymizer, isServed: destination === 'server' };

  // Begun together, so that the engine works on one part while this thread measures another.
  const [{ charts, marks }, mentions, ...further] = await Promise.all([
    quiet ? chartsOf({ ...page, context: quiet }, options, period, teams) : { charts: NO_CHARTS, marks: [] },
    ...drawable(page, options),
  ]);
  const matched = [mentions, ...further].flatMap(({ measured }) => measured.matched);
  await warnOfUnmatched(context, options.ignore, matched, true);
  // The explorer can add to an empty network, but not to one of coordinated groups.
  const mayFillLater = ({ hasCoordinatedGroups }: Draft): boolean => page.isServed && !hasCoordinatedGroups;
  // A search for coordination that was asked for keeps its tab, to say what it tested.
  const hasTab = (draft: Draft): boolean => draft.edges.length > 0 || mayFillLater(draft) || !!draft.searchSummary;
  const drafts = [mentions.draft, ...further.map(({ draft }) => draft).filter(hasTab)];
  for (const note of [...drafts.flatMap(({ notes }) => notes), ...charts.notes]) context.warn(note);
  if (unsigned > 0) mentions.draft.notes.push(`Left out: ${counted(unsigned, 'tweet')} with no author.`);
  if (time && undated > 0) {
    for (const { notes } of drafts) notes.push(`Left out of the timeline: ${counted(undated, 'tweet')} with no time.`);
  }

  const { numbers, ...samples } =
    anonymizer || context.edgeList || page.isServed ? noSamples() : await samplesOf(context, drafts, options);
  const { order, size } = mentions.measured.whole;
  const data = {
    tweets,
    authors,
    networkFile: context.edgeList && { accounts: order, edges: size },
    period: period && anonymizer ? (period.map((instant) => anonymizer.time(instant)) as typeof period) : period,
    source: options.source,
    selection: anonymizer ? undefined : selectionOf(options),
    // A community is named after an account.
    colours: anonymizer ? colours.filter(({ name }) => busiest.some((team) => team.toLowerCase() === name)) : colours,
    zone: options.tz ?? 'UTC',
    isAnonymous: anonymizer !== undefined,
    hasThreads: page.isServed && (await hasReplies(context)),
    canCompare: page.isServed && tweets > 0,
    teams: busiest,
    networks: drafts.map((draft) => drawnNetwork(draft, numbers)),
    time,
    ...samples,
    marks,
    charts: { ...charts, flows: flowMatrix(page, mentions.measured, mentions.draft.communities) },
  };
  for (const warning of unusedColours({ ...data, colours })) context.warn(warning);
  const networks = [mentions, ...further].map(({ measured }) => measured);
  return { data: { ...titleOf(data, options.title), ...data }, page, networks };
}
