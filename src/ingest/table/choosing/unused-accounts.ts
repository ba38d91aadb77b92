import { excerpt } from '../../faults';
import { isPresent } from '../../json/values';
import { handleIn } from '../cells';
import { accountsInCell } from '../list-cells';
import type { Column } from '../profile';
import type { Choices } from './choices';
import { looksLikeHandles, mentionedIn } from './choose-author';

/** What was searched for, and whom a retweeted or quoted tweet links to, are no links of the row's own. */
const NO_LINK = /search|query|keyword|tag|topic|(?:retweeted|quoted)(?:status|tweet)./;

const isSentence = (value: string): boolean => /^\w+\s+\S/.test(value);

/** Warns of the first unused column that names accounts which the mention network would miss. */
export function warnOfUnusedAccounts(choices: Choices): void {
  const { author, repliedUser, retweetedUser, quotedUser, referencedUser, mentions } = choices.mapping;
  if (!author) return;
  const folded = (value: string): string => handleIn(value)?.toLowerCase() ?? '';
  const known = new Set([...mentionedIn(choices), ...author.values.map(folded)]);
  const used = [author, repliedUser, retweetedUser, quotedUser, referencedUser, mentions].filter(isPresent);
  const isLinked = (handle: string, row: number): boolean =>
    [choices.texts[row], ...used.map(({ cells }) => cells[row])].some((cell) => cell?.toLowerCase().includes(handle));
  const handlesInCell = (cell: string | undefined): string[] =>
    accountsInCell(cell).flatMap(({ handle }) => handle?.toLowerCase() ?? []);
  const isAccounts = (column: Column): boolean => {
    if (column.share((value) => /^(?:\[['"])?@\w+(?:$|['",; ]+[@\]])/.test(value)) > 0.9) return true;
    const isListed = column.mostly((value) => /^\[['"]\w+['"]/.test(value));
    if (!isListed && !looksLikeHandles(column)) return false;
    const handles = [...new Set(column.values.flatMap(handlesInCell))];
    const isNamedSo = /screenname|handle|mention/.test(column.plain);
    return isNamedSo || handles.filter((handle) => known.has(handle)).length > Math.max(1, handles.length / 5);
  };
  for (const column of choices.outerColumns) {
    const isCandidate =
      choices.isFree(column) && !column.mostly(isSentence) && !NO_LINK.test(column.plain) && column.variety > 1;
    if (!isCandidate || !isAccounts(column)) continue;
    const missed = column.cells.filter((cell, row) => handlesInCell(cell).some((handle) => !isLinked(handle, row)));
    if (missed.length <= column.values.length / 4) continue;
    const name = /^\w+$/.test(column.name) ? column.name : excerpt(column.name);
    choices.doubts.push(
      `the column ${choices.shown(column, missed[0])} looks like accounts, and was not used. If the tweets mention ` +
        `them, give --column mentions=${name}. For other links, the fields are repliedUser, retweetedUser and quotedUser.`,
    );
    return;
  }
}
