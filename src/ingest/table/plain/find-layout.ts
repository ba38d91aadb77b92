import type { Choices } from '../choosing/choices';
import type { Field } from '../column-names';
import { isRoundedColumn } from '../id-cells';
import type { RowFields } from '../row-fields';
import { ESCAPED_BREAKS, SAFE_REPAIRS } from '../text-repairs';
import type { PlainLayout } from './plain-layout';

const READ: Field[] = ['id', 'text', 'time', 'author', 'authorId', 'lang'];
/** These have no part in the network or in a tweet's rank, and no value of theirs gives a warning. */
const PASSED_OVER: Field[] = [
  'name',
  'location',
  'followers',
  'verified',
  'country',
  'likes',
  'retweets',
  'impressions',
  'zone',
];
/** These change how a row is read even where they are empty. */
const IN_THE_WAY: Field[] = ['hashtags', 'mentions', 'entities', 'url', 'clock'];
/** No plain text has anything for these to undo. */
const HARMLESS_REPAIRS = [...SAFE_REPAIRS, ESCAPED_BREAKS];

/** Nothing if no row of the table can be plain. */
export function plainLayoutOf(
  choices: Choices,
  row: RowFields,
  timeOf: PlainLayout['timeOf'],
): PlainLayout | undefined {
  const { mapping, outerColumns, repairs } = choices;
  const { id, text, time, author, authorId, lang } = mapping;
  if (!id || !text || !time || !author || row.isOtherPlatform) return undefined;
  const used = (Object.keys(mapping) as Field[]).filter((field) => mapping[field] && !PASSED_OVER.includes(field));
  const isOwnColumn = (field: Field): boolean => outerColumns.some((column) => column === mapping[field]);
  if (used.some((field) => IN_THE_WAY.includes(field) || !isOwnColumn(field))) return undefined;
  if (isRoundedColumn(id.values) || isRoundedColumn(authorId?.values ?? [])) return undefined;
  if (repairs.some((repair) => !HARMLESS_REPAIRS.includes(repair))) return undefined;
  return {
    width: outerColumns.length,
    id: id.index,
    text: text.index,
    time: time.index,
    author: author.index,
    authorId: authorId?.index,
    lang: lang?.index,
    mustBeEmpty: used.flatMap((field) => (READ.includes(field) ? [] : (mapping[field]?.index ?? []))),
    marksRetweets: row.marksRetweets,
    marksReplies: row.marksReplies,
    timeOf,
  };
}
