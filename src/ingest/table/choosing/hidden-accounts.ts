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

const DID_IN_ADDRESS = /^at:\/\/(did:[^/]+)\//;
const ACCOUNTS_OF_POSTS = [
  { post: 'id', account: 'authorId' },
  { post: 'replyTo', account: 'repliedUserId' },
  { post: 'retweetOf', account: 'retweetedUserId' },
  { post: 'quoteOf', account: 'quotedUserId' },
] as const;

/** A Bluesky post's address holds its author's DID, which tells accounts apart where their handles have lapsed. */
export function takeAccountsFromAddresses(choices: Choices): void {
  for (const { post, account } of ACCOUNTS_OF_POSTS) {
    const addresses = choices.mapping[post];
    if (!addresses?.mostly((value) => DID_IN_ADDRESS.test(value)) || !choices.lacks(account)) continue;
    const read: CellReader = (cells) => DID_IN_ADDRESS.exec(addresses.read(cells) ?? '')?.[1];
    const dids = new Column(addresses.index, `${addresses.name} (DID)`, choices.table, read);
    choices.take(account, dids, "a post's address holds its author's id");
  }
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
