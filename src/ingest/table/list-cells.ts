// Cells that list hashtags, accounts or links.
import type { Account } from '../../model/post';
import { accountOf } from '../connect';
import { isObject, type JsonObject, textOf } from '../json/values';
import { accountInObject, handleIn, isHandle, valueOf } from './cells';
import { parseLiteral } from './literal';

/** What scripts write in place of an empty list. */
const NOTHING_LISTED = /^(?:false|none|empty|no[ _]?(?:hashtag|mention|tag|url|link)s?(?: found)?)$/i;
const HASHTAG = /^[\p{L}\p{M}\p{N}\p{Join_Control}_·・〜～]+$/u;
const ASCII_HASHTAG = /^[\d_]*[a-z]\w*$/i;
/** By far the commonest list: words or links as Python prints them. */
const PLAIN_LIST = /^\['[^'\\]+'(?:, '[^'\\]+'){0,100}\]$/;
const LETTER = /[\p{L}\p{M}]/u;

/** R keeps a list of objects as one vector for each key. */
function rowsOfFrame(frame: JsonObject): unknown[] {
  const vectors = Object.entries(frame).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const names = vectors.find(([, vector]) => typeof vector[0] === 'string')?.[1];
  return names?.map((_, row) => Object.fromEntries(vectors.map(([key, vector]) => [key, vector[row]]))) ?? [frame];
}

function itemsOfLiteral(literal: unknown, isR: boolean): unknown[] {
  if (Array.isArray(literal)) return literal.flatMap((item) => itemsOfLiteral(item, isR));
  if (isObject(literal) && isR) return rowsOfFrame(literal);
  return literal === null ? [] : [literal];
}

function itemsOfPlainList(list: string): string[] {
  const items: string[] = [];
  for (let start = "['".length; start < list.length;) {
    const end = list.indexOf("'", start);
    items.push(list.slice(start, end));
    start = end + "', '".length;
  }
  return items;
}

/** The items of a JSON, Python or R list, or the words between spaces, commas or bars. */
export function listIn(value: string | undefined): unknown[] {
  if (value === undefined || value === '[]') return [];
  if (PLAIN_LIST.test(value)) return itemsOfPlainList(value);
  if (NOTHING_LISTED.test(value)) return [];
  const literal = parseLiteral(value);
  if (literal !== undefined) return itemsOfLiteral(literal, /^(?:list|structure)\(/.test(value));
  // The words of a list of objects that was cut off are mostly its keys.
  if (/^\[?\{['"]\w+['"]:|^\[?\w+\(\w+ ?=/.test(value)) return [];
  return value.split(/[\s,;|"'[\]{}]+/).filter((item) => valueOf(item) !== undefined);
}

/** The valid hashtags in a cell, without `#`. */
export function hashtagsInCell(value: string | undefined): string[] {
  const hashtags: string[] = [];
  for (const item of listIn(value)) {
    const written = textOf(isObject(item) ? (item.tag ?? item.text ?? item.name) : item) ?? '';
    if (ASCII_HASHTAG.test(written)) hashtags.push(written);
    else hashtags.push(...written.split(/[#＃]/).filter((tag) => HASHTAG.test(tag) && LETTER.test(tag)));
  }
  return hashtags;
}

function accountInItem(item: unknown, id: unknown): Account | undefined {
  if (isObject(item)) return accountInObject(item);
  if (typeof item !== 'string' && typeof item !== 'number') return undefined;
  const written = String(item);
  if (typeof item === 'number' || /^\d{5,}$/.test(written)) return item ? { id: written } : undefined;
  if (!isHandle(written)) return undefined;
  const writtenId = typeof id === 'string' || typeof id === 'number' ? String(id) : '';
  return accountOf(/^x?(\d+)$/.exec(writtenId)?.[1], handleIn(written));
}

/** The valid accounts in a cell. Another cell may list their ids in the same order. */
export function accountsInCell(value: string | undefined, idsValue?: string): Account[] {
  const items = listIn(value);
  const ids = listIn(idsValue);
  const accounts: Account[] = [];
  for (let place = 0; place < items.length; place++) {
    const account = accountInItem(items[place], ids.length === items.length ? ids[place] : undefined);
    if (account) accounts.push(account);
  }
  return accounts;
}

/** The links in a cell, as addresses or as the API's objects. A comma or a bar parts two only where the second starts. */
export function linksInCell(value: string | undefined): unknown[] {
  if (value === undefined) return [];
  const isLiteral = value === '[]' || PLAIN_LIST.test(value) || parseLiteral(value) !== undefined;
  const items = isLiteral ? listIn(value) : value.replace(/^[[{]|[\]}]$/g, '').split(/[,;|]?\s+|[,;|](?=https?:)/);
  return items.filter((item) => isObject(item) || /^https?:\/\/\S+$/i.test(textOf(item) ?? ''));
}
