import type { PageData } from '../../src/output/page/page-data';
import type { Explorer } from '../explorer/explorer';
import type { Observable } from '../observable';
import type { Theme } from '../palette';
import type { Clock } from '../../src/model/time/clock';

export interface Tab {
  element: HTMLElement;
  /** Takes on the state that a hash holds. The element is in the document by then. */
  show: (hash: URLSearchParams) => void;
  /** Its state, for the hash. */
  state: () => Record<string, string>;
  /** Takes on later data of the same scope, if it can. If not, it is built anew. */
  update?: (data: PageData) => boolean;
  /** Picks the node with a key, and brings it into view. */
  pick?: (key: string) => void;
  /** Frees what would outlast its element. */
  dispose?: () => void;
}

/** What a tab is built from. */
export interface Page {
  data: PageData;
  clock: Clock;
  theme: Observable<Theme>;
  /** The whole collection, for a page that comes from `tweetgraph serve`. A page in a file has only its `data`. */
  explorer?: Explorer;
  /** Brings the URL's hash up to date, soon. */
  remember: () => void;
  openTab: (id: string) => Promise<Tab>;
}
