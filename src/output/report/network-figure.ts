// The mention network as `view` draws it. The page's other networks and its charts are not worked out.
import { grouped } from '../../model/text/wording';
import { mentions } from '../../networks/definitions/mentions';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import { NO_CHARTS } from '../page/charts/chart-data';
import { draftOf } from '../page/networks/draft';
import { drawnNetwork } from '../page/networks/drawn-network';
import { measuredNetwork } from '../page/networks/measured-network';
import type { PageData } from '../page/page-data';
import { selectionOf } from '../page/selection';
import { figureMaker } from '../page/viewer-bundle';
import type { Figure } from './document';
import type { Overview } from './overview';
import type { ReportContext } from './report-context';

/** More circles would make the document slow to open and to print, and show nothing more at its size. */
const ACCOUNTS = { mostShownWhole: 10_000, shownOfMore: 3000 };

export async function networkFigure(report: ReportContext, overview: Overview): Promise<Figure> {
  const { anonymizer, hasTweets, source } = report;
  const { tweets, period } = overview;
  const [{ users, edges }] = overview.stats.rows;
  const { groups } = source.scope;
  const options = {
    ...source.scope,
    kinds: report.options.kinds,
    top: users > ACCOUNTS.mostShownWhole ? ACCOUNTS.shownOfMore : undefined,
    // A network file's first attribute would otherwise colour it.
    colourBy: hasTweets || groups !== undefined ? undefined : 'community',
  };

  const context = report.context.withOwnWarnings();
  const plan = { ...mentions.page!, offersEveryMetric: groups !== undefined };
  // The page's own way to build it keeps its metrics in the store, which would change the store's checksum.
  const definition = { ...mentions, page: plan, build: () => mentionNetwork(context, options) };
  const measured = await measuredNetwork(context, 'mentions', definition, options);
  const page = { context, tweets, teams: [], anonymizer, isServed: false, isOutline: true };
  const draft = await draftOf(page, measured, plan.cut(measured.whole, options), options);
  // Whole labels would crowd so small a picture, and the table of communities has them.
  const communities = draft.communities.map((community) => ({ ...community, label: community.label.split(', ')[0] }));
  const network = drawnNetwork({ ...draft, communities }, new Map());
  const data: PageData = {
    title: plan.wording.title!,
    hasOwnTitle: true,
    tweets,
    authors: overview.summary?.rows[0].authors ?? 0,
    networkFile: hasTweets ? undefined : { accounts: users, edges },
    period,
    source: report.options.source,
    selection: anonymizer ? undefined : selectionOf(options),
    zone: report.clock.zone,
    isAnonymous: anonymizer !== undefined,
    hasThreads: false,
    networks: [network],
    charts: NO_CHARTS,
    colours: [],
    teams: [],
    marks: [],
    samples: [],
    texts: [],
  };

  const drawing = figureMaker().drawingOf(data, network, options);
  return {
    kind: 'figure',
    name: 'network',
    title: options.top ? `${data.title}: the ${grouped(options.top)} most connected accounts` : data.title,
    subtitle: drawing.subtitle,
    drawing,
    svg: () => figureMaker().svgOf(data, network, options),
    notes: [drawing.method],
    command: report.command('view', { ...options, anonymize: report.options.anonymize, output: 'network.svg' }),
  };
}
