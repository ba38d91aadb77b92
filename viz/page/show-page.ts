import type { PageData } from '../../src/output/page/page-data';
import { element } from '../element';
import type { Explorer } from '../explorer/explorer';
import { scopeBar } from '../explorer/scope-bar';
import { Observable } from '../observable';
import { Clock } from '../../src/model/time/clock';
import { BuiltTabs } from './built-tabs';
import { masthead } from './masthead';
import type { Tab } from './page';
import { TAB_PANEL_ID, tabList } from './tab-list';
import { tabsOf } from './tabs';
import { pageTheme, systemTheme } from './theme';

/** Browsers limit how often the URL may change, and a drag changes the state on every frame. */
const HASH_DELAY_MS = 200;
/** What a tab's state says of one picture, and so does not carry over to another scope. */
const OF_ONE_SCOPE = ['camera', 'group', 'since', 'until'];

const firstTabOf = (data: PageData): string => (tabsOf(data).find(({ isEmpty }) => !isEmpty) ?? tabsOf(data)[0]).id;

/** Puts up the tabs, and keeps the URL's hash and their state in step. With an `explorer`, the data can change. */
export function showPage(initial: PageData, explorer?: Explorer): void {
  const data = new Observable(initial);
  const theme = pageTheme();
  const clock = new Clock(initial.zone);
  const current = new Observable(firstTabOf(initial));
  const panel = element('div', { id: TAB_PANEL_ID, role: 'tabpanel' });
  let shown: Tab | undefined;
  let pendingHash: number | undefined;

  const writeHash = (): void => {
    const hash = new URLSearchParams({
      ...(current.value !== firstTabOf(data.value) && { tab: current.value }),
      ...shown?.state(),
      ...(theme.value !== systemTheme() && { theme: theme.value }),
    }).toString();
    // A mail program may show the page in a frame that has no URL of its own to change.
    if (hash !== location.hash.slice(1) && location.protocol !== 'about:') history.replaceState(null, '', `#${hash}`);
  };
  const remember = (): void => {
    clearTimeout(pendingHash);
    pendingHash = setTimeout(writeHash, HASH_DELAY_MS);
  };

  /** `hash` is the state to show. A tab that was built before keeps its own by default, and a new one takes `fallback`. */
  const show = async (wanted: string, hash?: URLSearchParams, fallback?: URLSearchParams): Promise<Tab> => {
    const plans = tabsOf(data.value);
    const plan = plans.find(({ id }) => id === wanted) ?? plans.find(({ id }) => id === firstTabOf(data.value))!;
    current.set(plan.id);
    const tab = await built.tabFor(plan, data.value);
    if (current.value !== plan.id || (shown === tab && !hash)) return tab;
    panel.setAttribute('aria-labelledby', `tab-${plan.id}`);
    // Charts are drawn a moment later, and until then the old height keeps the reader's place on the page.
    panel.style.minHeight = fallback && scrollY > 0 ? `${panel.scrollHeight}px` : '';
    if (shown !== tab) panel.replaceChildren(tab.element);
    shown = tab;
    tab.show(hash ?? fallback ?? new URLSearchParams(tab.state()));
    remember();
    return tab;
  };
  const built = new BuiltTabs({ clock, theme, remember, explorer, openTab: (id) => show(id) });
  const followHash = (): void => {
    clearTimeout(pendingHash);
    const hash = new URLSearchParams(location.hash.slice(1));
    const wanted = hash.get('theme');
    theme.set(wanted === 'dark' || wanted === 'light' ? wanted : systemTheme());
    void show(hash.get('tab') ?? firstTabOf(data.value), hash);
  };

  let scope = explorer?.scope;
  explorer?.overview.onChange((overview) => {
    const state = new URLSearchParams(shown?.state());
    if (scope !== explorer.scope) {
      scope = explorer.scope;
      for (const field of OF_ONE_SCOPE) state.delete(field);
      built.clear();
    }
    data.set(overview.data);
    void show(current.value, undefined, state);
  });

  const header = masthead(
    { data, clock, theme },
    tabList(data, current, (id) => void show(id)),
  );
  if (explorer) header.append(scopeBar(explorer));
  document.body.append(header, element('main', {}, panel));
  theme.onChange(remember);
  addEventListener('hashchange', followHash);
  followHash();
}
