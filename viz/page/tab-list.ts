import type { PageData } from '../../src/output/page/page-data';
import { button, element } from '../element';
import type { Observable } from '../observable';
import { tabsOf } from './tabs';

export const TAB_PANEL_ID = 'tab-panel';

/** After the WAI-ARIA tabs pattern. */
export function tabList(
  data: Observable<PageData>,
  current: Observable<string>,
  choose: (id: string) => void,
): HTMLElement {
  const list = element('div', { class: 'tabs', role: 'tablist', 'aria-label': 'Views' });
  let ids: string[] = [];
  let tabs: HTMLElement[] = [];
  const markChosen = (): void =>
    tabs.forEach((tab, index) => {
      tab.setAttribute('aria-selected', String(ids[index] === current.value));
      tab.tabIndex = ids[index] === current.value ? 0 : -1;
    });
  data.watch((latest) => {
    const plans = tabsOf(latest);
    if (plans.map(({ id }) => id).join() === ids.join()) return;
    ids = plans.map(({ id }) => id);
    tabs = plans.map(({ id, title }) =>
      button({ role: 'tab', id: `tab-${id}`, 'aria-controls': TAB_PANEL_ID }, () => choose(id), title),
    );
    list.replaceChildren(...tabs);
    markChosen();
  });
  current.onChange(markChosen);
  list.addEventListener('keydown', ({ key }) => {
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (step === 0) return;
    const next = (ids.indexOf(current.value) + step + ids.length) % ids.length;
    choose(ids[next]);
    tabs[next].focus();
  });
  return list;
}
