import { button } from '../element';
import { communitiesOf } from '../network';
import type { Viewer } from '../state';
import { rowContent, rowList } from './rows';

const LISTED = { always: 8, most: 24, leastShare: 0.02 };
const NAMED_ACCOUNTS = 3;

/** The largest communities, each named by its most mentioned accounts. Pressing one lights it up. */
export function legendPanel({ network, focus }: Viewer): HTMLElement {
  const communities = communitiesOf(network);
  const rows = [...communities]
    .slice(0, LISTED.most)
    .filter(([, members], index) => index < LISTED.always || members.length >= LISTED.leastShare * network.order)
    .map(([community, members]) => {
      const [name, ...others] = members.slice(0, NAMED_ACCOUNTS).map((key) => network.getNodeAttribute(key, 'label'));
      const toggle = (): void =>
        focus.set(focus.value?.community === community ? undefined : { community, lit: new Set(members) });
      const content = rowContent({ community, name, detail: others.join(', '), count: members.length });
      const row = button({ class: 'row stacked' }, toggle, ...content);
      focus.watch((picked) => row.setAttribute('aria-pressed', String(picked?.community === community)));
      return row;
    });
  return rowList('Communities', 'accounts', rows, communities.size - rows.length);
}
