import { button, element } from '../element';
import type { Observable } from '../observable';

export const TAB_PANEL_ID = 'tab-panel';

/** After the WAI-ARIA tabs pattern. `titles` are by the tabs' ids. */
export function tabList(
  titles: Map<string, string>,
  current: Observable<string>,
  choose: (id: string) => void,
): HTMLElement {
  const ids = [...titles.keys()];
  const tabs = ids.map((id) =>
    button({ role: 'tab', id: `tab-${id}`, 'aria-controls': TAB_PANEL_ID }, () => choose(id), titles.get(id)!),
  );
  current.watch((chosen) =>
    tabs.forEach((tab, index) => {
      tab.setAttribute('aria-selected', String(ids[index] === chosen));
      tab.tabIndex = ids[index] === chosen ? 0 : -1;
    }),
  );
  const list = element('div', { class: 'tabs', role: 'tablist', 'aria-label': 'Views' }, ...tabs);
  list.addEventListener('keydown', ({ key }) => {
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (step === 0) return;
    const next = (ids.indexOf(current.value) + step + ids.length) % ids.length;
    choose(ids[next]);
    tabs[next].focus();
  });
  return list;
}
