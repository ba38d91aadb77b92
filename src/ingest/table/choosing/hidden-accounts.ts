// Accounts that have no column of their own, but a fixed place inside another.
import { retweetedHandleIn } from '../../text/extract';
import { flagIn } from '../cells';
import { accountsInCell } from '../list-cells';
import { type CellReader, Column } from '../profile';
import { isNobody, kindIn, referencesIn } from '../reference-cells';
import { handleInByline } from '../text-repairs';
import type { Choices, Mapping } from './choices';

/** Fewer retweets than this could have a stranger at the start of their lists by chance. */
const RETWEETS_NEEDED = 3;

/** A scraper that copies a tweet from the web page whole has its author at the top of the text. */
export function takeAuthorFromByline(choices: Choices): void {
  const { text } = choices.mapping;
  if (!text || !choices.lacks('author')) return;
  const read: CellReader = (cells) => handleInByline(text.read(cells) ?? '');
  const author = new Column(text.index, `${text.name} (byline)`, choices.table, read);
  const isInNearlyAll = author.values.length > author.cells.length * 0.9;
  // A column of handles is better, as a few texts may have no byline.
  const hasColumn = choices.named('author').some((column) => column.share((value) => /^@?\w+$/.test(value)) > 0.95);
  if (isInNearlyAll && !hasColumn) choices.take('author', author, 'each text starts with a name, a handle and a date');
}

function isRetweet(cells: string[], mapping: Mapping): boolean {
  const original = mapping.retweetOf?.read(cells);
  if (original !== undefined && !isNobody(original)) return true;
  if (flagIn(mapping.isRetweet?.read(cells))) return true;
  if (kindIn(mapping.kind?.read(cells)) === 'retweet') return true;
  return referencesIn(mapping.referenced?.read(cells)).some(({ kind }) => kind === 'retweet');
}

/**
 * Some collectors give a retweet the original's whole text, without `RT @ann:`. The API's list of mentions then still
 * starts with the retweeted account.
 */
export function takeRetweetedFromMentions(choices: Choices): void {
  const { mapping, table, texts } = choices;
  const { mentions } = mapping;
  const isNamed = mapping.retweetedUserId ?? mapping.referencedUser ?? mapping.referencedUserId;
  if (!mentions || !mapping.text || isNamed || !choices.lacks('retweetedUser')) return;
  const read: CellReader = (cells) =>
    isRetweet(cells, mapping) ? accountsInCell(mentions.read(cells)).at(0)?.handle : undefined;
  const retweeted = new Column(mentions.index, `${mentions.name} (first)`, table, read);

  let retweets = 0;
  let startingWithStranger = 0;
  for (const [row, { cells }] of table.sample.entries()) {
    const text = texts[row] ?? '';
    if (!isRetweet(cells, mapping) || retweetedHandleIn(text) !== undefined) continue;
    retweets++;
    const first = retweeted.cells[row]?.toLowerCase();
    if (first !== undefined && !text.toLowerCase().includes(`@${first}`)) startingWithStranger++;
  }
  if (retweets < RETWEETS_NEEDED || startingWithStranger < retweets * 0.8) return;
  choices.take('retweetedUser', retweeted, "a retweet's mentions start with an account that its text does not name");
}
