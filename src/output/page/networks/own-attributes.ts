// What the user's own files say of each account: a table of accounts, or a network file's nodes.
import type { KeepOption } from '../../../model/attributes';
import { valuesByAccount } from '../../../model/records/account-attributes';
import { fileAttributes } from '../../../networks/mentions/accounts';
import type { Grouping } from '../../../networks/mentions/groups';
import { groupingBy } from '../../../networks/mentions/groups';
import type { Network } from '../../../networks/network';
import { attributeColumns } from '../../../scope/attribute-columns';
import type { QuestionContext } from '../../../scope/context';
import type { Cell } from '../shown-tweet';
import { shortened } from './shortened';

/** An attribute with more values than this, such as a name, makes no colouring. */
const MOST_VALUES = 40;

export interface OwnAttribute {
  name: string;
  /** `--keep` names it, so an anonymized page may show it. */
  isNamed: boolean;
  /** The value of the account with a key. */
  textOf: (key: string) => string | null;
  /** Only if its values can be told by colours. */
  grouping?: Grouping;
}

function groupingIfFew(whole: Network, textOf: OwnAttribute['textOf'], fewest: number): Grouping | undefined {
  const grouping = groupingBy(whole.order, (node) => textOf(whole.keys[node]));
  const count = grouping.names.length;
  return count >= fewest && count <= Math.min(MOST_VALUES, whole.order - 1) ? grouping : undefined;
}

export async function ownAttributes(
  context: QuestionContext,
  whole: Network,
  { keep }: KeepOption,
): Promise<OwnAttribute[]> {
  if (context.edgeList) {
    return fileAttributes(context.edgeList, whole).map((attribute) => {
      const textOf = (key: string): string | null => {
        const node = whole.numberOf(key);
        return node === undefined ? null : String(attribute.at(node) ?? '') || null;
      };
      const grouping = attribute.type === 'float' ? undefined : groupingIfFew(whole, textOf, 2);
      return { name: attribute.name, isNamed: false, textOf, grouping };
    });
  }
  const columns = (await attributeColumns(context, { keep }, [])).filter(({ ofAccounts }) => ofAccounts);
  if (columns.length === 0) return [];
  const values = valuesByAccount(await context.engine.accountAttributes());
  return columns.map(({ name, header, isNamed }) => {
    const textOf = (key: string): string | null => values.get(key)?.get(name) ?? null;
    // A table may list only the accounts of one kind, such as the suspended ones.
    return { name: header, isNamed, textOf, grouping: groupingIfFew(whole, textOf, 1) };
  });
}

/** An account's values, or nothing if it has none. */
export function cellsOfAccount(attributes: readonly OwnAttribute[], key: string): Cell[] | undefined {
  const cells = attributes.flatMap(({ name, textOf }): Cell[] => {
    const text = textOf(key);
    return text === null ? [] : [[name, shortened(text)]];
  });
  return cells.length > 0 ? cells : undefined;
}
