import { fileAttributes } from '../../../networks/mentions/accounts';
import type { Grouping } from '../../../networks/mentions/groups';
import { groupingBy } from '../../../networks/mentions/groups';
import type { PageContext } from '../page-context';
import type { MeasuredNetwork } from './measured-network';

/** An attribute with more values than this, such as a name, makes no colouring. */
const MOST_VALUES = 40;

export interface Category extends Grouping {
  name: string;
}

/** The user's own ways to sort the accounts: `--groups`, and a network file's attributes. They are personal. */
export function categoriesOf({ context, anonymizer }: PageContext, { whole, groups }: MeasuredNetwork): Category[] {
  if (anonymizer) return [];
  const attributes = context.edgeList ? fileAttributes(context.edgeList, whole) : [];
  const fromFile = attributes
    .filter(({ type }) => type !== 'float')
    .map((attribute) => ({
      name: attribute.name,
      ...groupingBy(whole.order, (node) => String(attribute.at(node) ?? '') || null),
    }))
    .filter(({ names }) => names.length > 1 && names.length <= Math.min(MOST_VALUES, whole.order - 1));
  if (!groups) return fromFile;
  const isSame = ({ groupOf }: Grouping): boolean => groupOf.every((group, node) => group === groups.groupOf[node]);
  const own = fromFile.find(isSame) ?? { name: 'group', ...groups };
  return [own, ...fromFile.filter(({ name }) => name !== own.name)];
}
