// Which tabs a page has.
import type { PageData } from '../../src/output/page/page-data';
import { compareTab } from '../compare/tab';
import { threadsTab } from '../explorer/threads-tab';
import { networkTab } from '../network/tab';
import type { Page, Tab } from './page';

export interface TabPlan {
  id: string;
  title: string;
  /** It has only a message to show. */
  isEmpty?: boolean;
  build: (page: Page) => Tab | Promise<Tab>;
}

function hasCharts({ charts }: PageData): boolean {
  const { timeline, gameTimelines, sentiment, maps, flows, hashtags, topics } = charts;
  const single = timeline ?? sentiment ?? flows ?? maps.countries ?? maps.located;
  return single !== undefined || gameTimelines.length + topics.length > 0 || hashtags.length > 1;
}

const CHARTS: TabPlan = {
  id: 'charts',
  title: 'Charts',
  // The charting library is set up only when it is needed, so that the network is drawn sooner.
  build: async (page) => (await import('../charts/tab')).chartsTab(page),
};

const THREADS: TabPlan = { id: 'threads', title: 'Threads', build: (page) => threadsTab(page, page.explorer!) };

const COMPARE: TabPlan = { id: 'compare', title: 'Compare', build: compareTab };

/** The first network, and a search for coordination, have a tab even when they are empty, to say why. */
export function tabsOf(data: PageData): TabPlan[] {
  const networks = data.networks
    .filter(({ nodes, searchSummary }, place) => place === 0 || nodes.length > 0 || searchSummary !== undefined)
    .map(({ id, wording, nodes }): TabPlan => ({
      id,
      title: wording.tab,
      isEmpty: nodes.length === 0,
      build: (page) => networkTab(page, id),
    }));
  return [
    ...networks,
    ...(data.hasThreads ? [THREADS] : []),
    ...(hasCharts(data) ? [CHARTS] : []),
    ...(data.canCompare || data.comparisons ? [COMPARE] : []),
  ];
}
