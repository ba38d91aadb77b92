import type { KeepOption } from '../../model/attributes';
import { attributeField } from '../../model/traversal';
import { attributeColumns } from '../../scope/attribute-columns';
import type { QuestionContext } from '../../scope/context';
import { shortened } from './networks/shortened';
import type { Cell } from './shown-tweet';

/** The values that some tweets have in the user's own columns, by their ids. */
export async function cellsOfTweets(
  context: QuestionContext,
  ids: readonly string[],
  { keep }: KeepOption,
): Promise<Map<string, Cell[]>> {
  const columns = (await attributeColumns(context, { keep }, [])).filter(({ ofTweets }) => ofTweets);
  if (columns.length === 0) return new Map();
  const rows = await context.within([]).traverse<Record<string, string | null>>({
    where: [{ field: 'id', is: 'in', values: ids }],
    by: ['id', ...columns.map(({ name }) => attributeField(name))],
  });
  const cellsOf = (row: (typeof rows)[number]): Cell[] =>
    columns.flatMap(({ name, header }): Cell[] => {
      const text = row[attributeField(name)];
      return text === null ? [] : [[header, shortened(text)]];
    });
  return new Map(rows.map((row) => [row.id!, cellsOf(row)]));
}
