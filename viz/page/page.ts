import type { PageData } from '../../src/output/page/page-data';
import type { Observable } from '../observable';
import type { Theme } from '../palette';
import type { Clock } from '../time/clock';

/** What the tabs share. */
export interface Page {
  data: PageData;
  clock: Clock;
  theme: Observable<Theme>;
  /** Brings the URL's hash up to date, soon. */
  remember: () => void;
}

export interface Tab {
  element: HTMLElement;
  /** Takes on the state that a hash holds. The element is in the document by then. */
  show: (hash: URLSearchParams) => void;
  /** Its state, for the hash. */
  state: () => Record<string, string>;
}
