import { mixingOf } from '../../../networks/flows';
import type { FlowMatrix } from '../charts/chart-data';
import type { PageContext } from '../page-context';
import type { PageCommunity } from '../page-data';
import type { MeasuredNetwork } from './measured-network';

const MOST_GROUPS = 20;

/** The largest groups, as `mentions flows` counts them. With `--anonymize`, the user's own groups are not shown. */
export function flowMatrix(
  { anonymizer }: PageContext,
  { whole, partition, groups: given }: MeasuredNetwork,
  legend: readonly PageCommunity[],
): FlowMatrix | undefined {
  const groups = anonymizer ? undefined : given;
  const shown = groups
    ? groups.names.slice(0, MOST_GROUPS).map((name, group) => ({ name, group }))
    : legend.map(({ label, community }) => ({ name: label, group: community }));
  if (shown.length < 2) return undefined;
  const count = groups ? groups.names.length : partition.count;
  const mixing = mixingOf(whole, groups?.groupOf ?? partition.communityOf, count + 1);
  const rows = shown.flatMap((from) =>
    shown.map((to) => {
      const { links, expected } = mixing.flowBetween(from.group, to.group);
      return { from: from.name, to: to.name, links, expected, ratio: expected > 0 ? links / expected : null };
    }),
  );
  return { of: groups ? 'groups' : 'communities', count, rows, assortativity: mixing.assortativity };
}
