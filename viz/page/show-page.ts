import type { PageData } from '../../src/output/page/page-data';
import { element } from '../element';
import { networkTab } from '../network/tab';
import { Observable } from '../observable';
import { Clock } from '../time/clock';
import { masthead } from './masthead';
import type { Page, Tab } from './page';
import { TAB_PANEL_ID, tabList } from './tab-list';
import { pageTheme, systemTheme } from './theme';

/** Browsers limit how often the URL may change, and a drag changes the state on every frame. */
const HASH_DELAY_MS = 200;

const hasCharts = ({
  charts: { timeline, gameTimelines, sentiment, maps, flows, hashtags, topics },
}: PageData): boolean =>
  Boolean(timeline ?? sentiment ?? flows ?? maps.countries ?? maps.located) ||
  gameTimelines.length + topics.length > 0 ||
  hashtags.length > 1;

/** Puts up the tabs, each built when it is first shown, and keeps the URL's hash and their state in step. */
export function showPage(data: PageData): void {
  const titles = new Map<string, string>(data.networks.map(({ id, wording }) => [id, wording.tab]));
  if (hasCharts(data)) titles.set('charts', 'Charts');
  const firstTab = data.networks.find(({ edges }) => edges.length > 0)?.id ?? [...titles.keys()].at(-1)!;
  const current = new Observable(firstTab);
  const built = new Map<string, Promise<Tab>>();
  const panel = element('div', { id: TAB_PANEL_ID, role: 'tabpanel' });
  let shown: Tab | undefined;
  let pendingHash: number | undefined;

  const writeHash = (): void => {
    const hash = new URLSearchParams({
      ...(current.value !== firstTab && { tab: current.value }),
      ...shown?.state(),
      ...(page.theme.value !== systemTheme() && { theme: page.theme.value }),
    }).toString();
    // A mail program may show the page in a frame that has no URL of its own to change.
    if (hash !== location.hash.slice(1) && location.protocol !== 'about:') history.replaceState(null, '', `#${hash}`);
  };
  const remember = (): void => {
    clearTimeout(pendingHash);
    pendingHash = setTimeout(writeHash, HASH_DELAY_MS);
  };
  const page: Page = { data, clock: new Clock(data.zone), theme: pageTheme(), remember };

  const build = async (id: string): Promise<Tab> => {
    const network = data.networks.find((each) => each.id === id);
    // The charting library is set up only when it is needed, so that the network is drawn sooner.
    return network ? networkTab(page, network) : (await import('../charts/tab')).chartsTab(page);
  };
  const show = async (id: string, hash?: URLSearchParams): Promise<void> => {
    current.set(id);
    if (!built.has(id)) built.set(id, build(id));
    const tab = await built.get(id)!;
    if (current.value !== id) return;
    panel.setAttribute('aria-labelledby', `tab-${id}`);
    if (shown !== tab) panel.replaceChildren(tab.element);
    shown = tab;
    tab.show(hash ?? new URLSearchParams(tab.state()));
    remember();
  };
  const followHash = (): void => {
    clearTimeout(pendingHash);
    const hash = new URLSearchParams(location.hash.slice(1));
    const tab = hash.get('tab') ?? '';
    const theme = hash.get('theme');
    page.theme.set(theme === 'dark' || theme === 'light' ? theme : systemTheme());
    void show(titles.has(tab) ? tab : firstTab, hash);
  };

  const tabs = tabList(titles, current, (id) => void show(id));
  document.body.append(masthead(page, tabs), element('main', {}, panel));
  page.theme.onChange(remember);
  addEventListener('hashchange', followHash);
  followHash();
}
