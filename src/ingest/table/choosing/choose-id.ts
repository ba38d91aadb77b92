// A wrong id merges different tweets, so a column named `id` must also behave like a tweet's.
import { greatest } from '../../../model/lists/greatest';
import { parseTime } from '../../../model/time/parse';
import { handleIn } from '../cells';
import { isId } from '../column-checks';
import { idIn, idInUrl, isRoundedColumn, isSnowflake, isTweetLink } from '../id-cells';
import type { Column } from '../profile';
import { type Choices, NOT_THE_TWEET } from './choices';
import { referenceColumnsOf } from './reference-names';
import { lagAfterId, timeAgreement } from './choose-time';

/** Twitter's ids passed this within its first year. */
const LARGEST_ROW_NUMBER = 10_000_000;
/** Every tweet since has had an id that tells its time. */
const SNOWFLAKES_SINCE = Date.UTC(2011, 0);
/** Copies of one tweet may be cut short or quoted differently, but they start alike. */
const OPENING_LETTERS = 20;
/** How far a spreadsheet moves an id that it still shows in full. */
const ROUNDING_ERROR = 10_000;
const NOT_THE_LINK = new RegExp(`${NOT_THE_TWEET.source}|expand|media|image|photo|video`);

const exactIdsOf = (column: Column): (string | undefined)[] => column.cells.map((cell) => idIn(cell, false).id);
const openingOf = (text: string | undefined): string | undefined =>
  text
    ?.slice(0, 100)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .slice(0, OPENING_LETTERS);

/** How many rows have the key of an earlier one, and how many of those differ from it. */
function repeatsOf(
  keys: (string | undefined)[],
  differ: (first: number, later: number) => boolean,
): { repeats: number; conflicts: number } {
  const firstRows = new Map<string, number>();
  const counts = { repeats: 0, conflicts: 0 };
  for (const [row, key] of keys.entries()) {
    if (key === undefined) continue;
    const first = firstRows.get(key) ?? row;
    firstRows.set(key, first);
    if (first === row) continue;
    counts.repeats++;
    if (differ(first, row)) counts.conflicts++;
  }
  return counts;
}

/** A damaged row or two make no rule. */
const isHabit = (conflicts: number, column: Column): boolean => conflicts > column.values.length / 200;

/** A fuller copy of a text is not a different one, and neither is one posted at the same time. */
function goesWithSeveralTexts(column: Column, { texts, mapping }: Choices): boolean {
  const times = mapping.time?.cells ?? [];
  const differ = (first: number, later: number): boolean => {
    const a = openingOf(texts[first]) ?? '';
    const b = openingOf(texts[later]) ?? '';
    return !a.startsWith(b) && !b.startsWith(a) && (times[first] === undefined || times[first] !== times[later]);
  };
  return isHabit(repeatsOf(exactIdsOf(column), differ).conflicts, column);
}

/** As when each retweet is given its original's id. An account that was renamed explains only a few such rows. */
function goesWithSeveralAuthors(column: Column, choices: Choices): boolean {
  const author = [...choices.named('authorId'), ...choices.named('author')].find((other) => other.isFilled);
  if (!author || isRoundedColumn(column.values)) return false;
  const differ = (first: number, later: number): boolean => {
    const a = handleIn(author.cells[first])?.toLowerCase();
    const b = handleIn(author.cells[later])?.toLowerCase();
    return a !== undefined && b !== undefined && a !== b;
  };
  const { repeats, conflicts } = repeatsOf(exactIdsOf(column), differ);
  return conflicts > repeats / 2 && isHabit(conflicts, column);
}

/** A numbering gives each sound row a number and starts near 1, even if the rows were shuffled or some dropped. */
function isNumbering(column: Column): boolean {
  // Only Twitter's API calls its ids so.
  if (column.plain === 'idstr') return false;
  const numbers = exactIdsOf(column).map(Number).filter(Number.isInteger);
  if (numbers.length < column.cells.length * 0.9 || Math.max(...numbers) >= LARGEST_ROW_NUMBER) return false;
  return Math.min(...numbers) <= column.values.length;
}

/** An account's id tells when it was opened, which is before its tweets, and old accounts have short ids. */
function isOlderThanTweets(column: Column, time: Column | undefined): boolean {
  const isOlder = (id: string, written: string): boolean => {
    const { dmy, mdy } = parseTime(written) ?? {};
    return /^\d{7,10}$/.test(id) ? (dmy ?? mdy ?? 0) > SNOWFLAKES_SINCE : (lagAfterId(id, written) ?? 0) > 0;
  };
  const hasBothSorts = column.values.some(isSnowflake) && column.values.some((id) => /^\d{7,10}$/.test(id));
  return hasBothSorts && (column.agreement(time?.cells, isOlder) ?? 0) >= 0.8;
}

/** A key that a scraper or a database gives to each row differs between two copies of one tweet. */
function isKeyOfRow(column: Column, { texts, mapping }: Choices): boolean {
  if (column.mostly(isSnowflake) || !column.mostly((id) => /^1\d{12}$|^[\da-f]{24}$|^[\da-f-]{36}$/.test(id))) {
    return false;
  }
  const tweets = texts.map((text, row) => text && mapping.time?.cells[row]?.concat(text));
  const { conflicts } = repeatsOf(tweets, (first, later) => column.cells[first] !== column.cells[later]);
  return isHabit(conflicts, column);
}

/** Whether a column has the last part of another's addresses, which minet calls `did`, as if it were an account's. */
export const holdsKeysOf = (column: Column, addresses: Column | undefined): boolean =>
  (column.agreement(addresses?.cells, (key, address) => address.endsWith(`/${key}`)) ?? 0) > 0.5;

/** Whether each author has one id of its own, and some keep it at different times. */
export function followsAuthor(column: Column, choices: Choices): boolean {
  const authors = (choices.mapping.author ?? choices.named('author').find((other) => other.isFilled))?.cells;
  const times = choices.mapping.time?.cells;
  if (!authors || !times) return false;
  const byAuthor = repeatsOf(authors, (first, later) => column.cells[first] !== column.cells[later]);
  const byId = repeatsOf(column.cells, (first, later) => authors[first] !== authors[later]);
  const { conflicts: laterTimes } = repeatsOf(column.cells, (first, later) => times[first] !== times[later]);
  return !isHabit(byAuthor.conflicts + byId.conflicts, column) && isHabit(laterTimes, column);
}

/** Whether the links to the tweets have other ids than a column, and theirs tell the times or tell more rows apart. */
function isContradictedByLinks(column: Column, choices: Choices): boolean {
  const links = choices.named('url').find((other) => other.isFilled && other.mostly(isTweetLink));
  if (!links || (links.agreement(column.cells, isSameTweet) ?? 1) >= 0.5) return false;
  const agreement = timeAgreement(links, choices.mapping.time);
  if (agreement !== undefined) return agreement >= 0.9;
  const differ = (first: number, later: number): boolean => idInUrl(links.cells[first]) !== idInUrl(links.cells[later]);
  return isHabit(repeatsOf(exactIdsOf(column), differ).conflicts, column);
}

/** Why a column does not hold the tweets' ids, if it does not. */
function faultOf(column: Column, choices: Choices): string | undefined {
  const { time, text } = choices.mapping;
  if (!column.mostly(isId)) return 'it holds no ids';
  const hasText = text !== undefined && !text.isEmpty;
  if (hasText && goesWithSeveralAuthors(column, choices)) return 'one id goes with different authors';
  if ((timeAgreement(column, time) ?? 0) >= 0.5) return undefined;
  if (isContradictedByLinks(column, choices)) return "the tweets' links have other ids";
  // Without a text there is little else to tell tweets apart by.
  if (!hasText) {
    const mayBeAuthors = !/tweet|status|post/.test(column.plain) && followsAuthor(column, choices);
    return mayBeAuthors ? 'each author has one id, at different times' : undefined;
  }
  if (goesWithSeveralTexts(column, choices)) return 'one id goes with different texts';
  if (isOlderThanTweets(column, time)) return "its ids are older than the tweets, as accounts' ids are";
  if (isKeyOfRow(column, choices)) return 'copies of one tweet have different ids';
  // Replies and retweets can be joined only by the ids that the file gives them.
  const isReferredTo = referenceColumnsOf(choices.columns).some((other) => !other.isEmpty);
  return isNumbering(column) && !isReferredTo ? 'it numbers the rows, as another file may too' : undefined;
}

/** Of several id columns, one with whole tweet ids beats a rounded one, which beats any other. */
export function idQuality(column: Column): number {
  if (!column.mostly((value) => isSnowflake(value) || isTweetLink(value))) return 0;
  return isRoundedColumn(column.values) || column.mostly((value) => !idIn(value, false).id) ? 1 : 2;
}

/** With no time to confirm it. Accounts' ids are a mix of long and short ones, where tweets' are all long. */
function mayBeOwnId(column: Column, { table }: Choices): boolean {
  if (!table.hasHeader) return true;
  const isNamedSo = /^id|id(?:str)?$/.test(column.plain) && !/media|image|photo|video/.test(column.plain);
  return isNamedSo && column.share(isSnowflake) > 0.95;
}

function chooseId(choices: Choices): void {
  const { table, mapping } = choices;
  const allNamed = choices.named('id');
  const sound = (columns: Column[]): Column[] => choices.sound('id', columns, (column) => faultOf(column, choices));
  const named = sound(allNamed.filter((column) => !column.isEmpty));
  const isConfirmed = (column: Column): boolean => (timeAgreement(column, mapping.time) ?? 0) >= 0.5;
  const others = choices.filled(NOT_THE_TWEET).filter((column) => !allNamed.includes(column));
  const snowflakes = sound(others.filter((column) => column.mostly(isSnowflake)));
  const unnamed = snowflakes.filter(
    (column) => isConfirmed(column) || !mapping.text || (!mapping.time && mayBeOwnId(column, choices)),
  );
  const rankOf = (column: Column): number => 2 * idQuality(column) + Number(isConfirmed(column));
  const candidates = [...named, ...unnamed.filter((column) => named.length === 0 || isConfirmed(column))];
  const best = greatest(candidates, rankOf);
  const empty = allNamed.find((column) => column.isEmpty);
  if (!best) return empty && choices.take('id', empty, 'its name; the first rows leave it empty');
  if (isConfirmed(best)) choices.take('id', best, 'its ids tell the times that the time column gives');
  else if (named.includes(best)) choices.take('id', best, 'its name, and each id goes with one tweet');
  else if (table.hasHeader) choices.takeInDoubt('id', best, "its numbers look like tweets' ids");
  else choices.take('id', best, "its numbers look like tweets' ids");
}

/** Whether a link leads to the tweet with an id, or nothing if the id is a file's own number. */
function isSameTweet(link: string, written: string): boolean | undefined {
  if (!isSnowflake(written)) return undefined;
  const { id, rounded } = idIn(written, false);
  const error = rounded?.[1] ?? ROUNDING_ERROR;
  return Math.abs(Number(idInUrl(link)) - (rounded?.[0] ?? Number(id))) <= error;
}

/** `urls` is mostly the links in a text. It is the tweets' own only if every row has one, and none is to a picture. */
function holdsOwnLinks(column: Column): boolean {
  if (!column.plain.includes('urls')) return column.share(isTweetLink) > 0.9;
  const isOwnLink = (value: string): boolean => isTweetLink(value) && !/\/(?:photo|video)\//.test(value);
  const isNamedForTweet = /^(?:tweet|post|status)urls$/.test(column.plain);
  return isNamedForTweet && column.values.length === column.cells.length && column.share(isOwnLink) === 1;
}

function chooseLink(choices: Choices): void {
  const { id, time } = choices.mapping;
  const faultOfLink = (column: Column): string | undefined => {
    if (!column.mostly(isTweetLink)) return 'it holds no links to tweets';
    if (goesWithSeveralAuthors(column, choices)) return 'one link goes with different authors';
    const agreement = id && timeAgreement(id, time) !== 0 ? column.agreement(id.cells, isSameTweet) : undefined;
    return (agreement ?? 1) < 0.5 ? 'it links to other tweets' : undefined;
  };
  const named = choices.named('url');
  const unnamed = choices.filled(NOT_THE_LINK).filter(holdsOwnLinks);
  const candidates = [...named.filter((column) => !column.isEmpty), ...unnamed];
  const best = choices.sound('url', candidates, faultOfLink).at(0);
  if (best) choices.take('url', best, 'it holds links to the tweets');
  const empty = best ? undefined : named.find((column) => column.isEmpty);
  if (empty) choices.take('url', empty, 'its name; the first rows leave it empty');
}

/** Finds the tweet's id and the link to it. Tweets with neither are told apart by author, time and text. */
export function chooseIdentity(choices: Choices): void {
  if (choices.lacks('id')) chooseId(choices);
  if (choices.lacks('url')) chooseLink(choices);
}
