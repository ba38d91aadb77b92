import type { Grouping } from '../../../networks/mentions/groups';
import type { PageContext } from '../page-context';
import type { PageNetwork } from '../page-data';
import type { MeasuredNetwork } from './measured-network';
import type { OwnAttribute } from './own-attributes';

export interface Category extends Grouping {
  name: string;
}

export const disclosedAttributes = ({ anonymizer }: PageContext, { attributes }: MeasuredNetwork): OwnAttribute[] =>
  attributes.filter(({ isNamed }) => isNamed || !anonymizer);

/** The user's own ways to sort the accounts, `--groups` first, and what the picture is to open with. */
export function categoriesOf(
  page: PageContext,
  measured: MeasuredNetwork,
): Pick<PageNetwork, 'colouredBy'> & { categories: Category[] } {
  const { groups, camps } = measured;
  const categories = disclosedAttributes(page, measured).flatMap(({ name, grouping }) =>
    grouping ? { name, ...grouping } : [],
  );
  if (!groups) {
    const isFromFile = page.context.edgeList !== undefined && categories.length > 0;
    return { categories, colouredBy: isFromFile ? 'category0' : undefined };
  }
  if (groups.finding?.kind === 'camp') return { categories, colouredBy: camps && 'camp' };
  const isSame = ({ groupOf }: Grouping): boolean => groupOf.every((group, node) => group === groups.groupOf[node]);
  // The names of groups are personal.
  const own = categories.find(isSame) ?? (page.anonymizer ? undefined : { name: 'group', ...groups });
  if (!own) return { categories };
  return { categories: [own, ...categories.filter(({ name }) => name !== own.name)], colouredBy: 'category0' };
}
