import type { PageData } from '../../src/output/page/page-data';
import { Observable } from '../observable';
import type { Theme } from '../palette';
import type { Page, Tab } from './page';
import type { TabPlan } from './tabs';

interface Built {
  tab: Promise<Tab>;
  page: Page;
}

/** The tabs that have been shown. Each is built when it is first needed, and brought up to date when it is next shown. */
export class BuiltTabs {
  private readonly built = new Map<string, Built>();

  constructor(private readonly shared: Omit<Page, 'data'>) {
    shared.theme.onChange((theme) => this.built.forEach(({ page }) => page.theme.set(theme)));
  }

  async tabFor(plan: TabPlan, data: PageData): Promise<Tab> {
    const known = this.built.get(plan.id);
    const tab = await known?.tab;
    // Another call built it anew in the meantime.
    if (this.built.get(plan.id) !== known) return this.tabFor(plan, data);
    if (tab && (known?.page.data === data || tab.update?.(data))) return tab;
    tab?.dispose?.();
    // With a theme of its own, a tab that is replaced leaves no listener behind.
    const page = { ...this.shared, data, theme: new Observable<Theme>(this.shared.theme.value) };
    const built = { page, tab: Promise.resolve(plan.build(page)) };
    this.built.set(plan.id, built);
    return built.tab;
  }

  clear(): void {
    for (const { tab } of this.built.values()) void tab.then((each) => each.dispose?.());
    this.built.clear();
  }
}
