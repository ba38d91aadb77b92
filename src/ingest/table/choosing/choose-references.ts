// Finds the columns that say whom a tweet replies to, retweets or quotes.
import { retweetedHandleIn } from '../../text/extract';
import { handleIn, objectIn } from '../cells';
import { isFlag, isId, isNamedUser, isNumericId } from '../column-checks';
import { idIn, isSnowflake, isTweetLink } from '../id-cells';
import { accountsInCell } from '../list-cells';
import { startsAsLiteral } from '../literal';
import type { Column } from '../profile';
import { isNobody, kindIn, referencesIn } from '../reference-cells';
import type { Choices } from './choices';
import { holdsKeysOf, idQuality } from './choose-id';
import {
  columnsAbout,
  type Part,
  partNamedBy,
  QUOTE,
  REFERENCE,
  type Relation,
  REPLY,
  RETWEET,
} from './reference-names';

const isSameHandle = (a: string, b: string): boolean => handleIn(a)?.toLowerCase() === handleIn(b)?.toLowerCase();

/** The share of a column's values that pass a check, among those that name somebody. */
function shareOfStated(column: Column, check: (value: string) => boolean): number {
  const stated = column.share((value) => !isNobody(value));
  return stated === 0 ? 1 : column.share((value) => !isNobody(value) && check(value)) / stated;
}

function faultOfTweet(column: Column, relation: Relation, { mapping }: Choices): string | undefined {
  // `retweet` or `quote` alone may be a count or a flag, so there only an unmistakable tweet will do.
  const isBare = partNamedBy(column, relation) === '' && !/(?:to|of)$/.test(column.plain);
  const isTweet = (value: string): boolean =>
    isTweetLink(value) ||
    isSnowflake(value) ||
    referencesIn(value).length > 0 ||
    ['text', 'full_text', 'content', 'rawContent'].some((key) => key in objectIn(value)) ||
    (!isBare && (isNumericId(value) || (isId(value) && (/id$|uri$/.test(column.plain) || value.startsWith('at:')))));
  if (shareOfStated(column, isTweet) < 0.5) return 'it holds no tweets or ids';
  const snowflakeIn = (value: string): string | undefined => (isSnowflake(value) ? idIn(value, false).id : undefined);
  const isNotEarlier = (other: string, own: string): boolean | undefined => {
    if (other === own) return true;
    const otherId = snowflakeIn(other);
    const ownId = snowflakeIn(own);
    return otherId && ownId ? Number(otherId) - Number(ownId) > 2 ** 32 : false;
  };
  if ((column.agreement(mapping.id?.cells, isNotEarlier) ?? 0) > 0.5) return 'its tweets are not older than the rows';
  return undefined;
}

function faultOfHandle(column: Column, relation: Relation, { mapping, texts }: Choices): string | undefined {
  const isAccounts = (value: string): boolean =>
    isNamedUser(value) || (relation === REPLY && /^[[@]/.test(value) && accountsInCell(value).length > 0);
  if (shareOfStated(column, isAccounts) < 0.8 || (column.values.length > 0 && column.share(isFlag) === 1)) {
    return 'it holds no handles';
  }
  const startsWithAuthor = (value: string, author: string): boolean =>
    isSameHandle(accountsInCell(value).at(0)?.handle ?? value, author);
  const isAuthors = column.values.length === column.cells.length && column.values.length > 2;
  if (isAuthors && (column.agreement(mapping.author?.cells, startsWithAuthor) ?? 0) > 0.9) {
    return "it repeats the tweet's own author";
  }
  const isRetweeted = (value: string, text: string): boolean | undefined => {
    const handle = retweetedHandleIn(text);
    return handle === undefined ? undefined : isSameHandle(value, handle);
  };
  const isContradicted = relation === RETWEET && column.values.length > 5;
  if (isContradicted && (column.agreement(texts, isRetweeted) ?? 1) < 0.2) return 'the texts name others after RT';
  return undefined;
}

function faultOfUserId(column: Column, relation: Relation, { mapping }: Choices): string | undefined {
  const isUserId = /id(?:str)?$/.test(column.plain) ? isId : isNumericId;
  if (shareOfStated(column, isUserId) < 0.5) return "it holds no accounts' ids";
  if (holdsKeysOf(column, mapping[relation.fields.tweet])) return "it holds posts' keys";
  const isAuthors = column.values.length > 2 && (relation === RETWEET || column.values.length === column.cells.length);
  const sameness = isAuthors ? column.agreement(mapping.authorId?.cells, (a, b) => a === b) : undefined;
  return (sameness ?? 0) > 0.9 ? "it repeats the tweet's own author" : undefined;
}

const FAULTS = { tweet: faultOfTweet, handle: faultOfHandle, userId: faultOfUserId };
const CONTENTS = { tweet: "other tweets' ids", handle: 'handles', userId: "accounts' ids" };

function choosePart(choices: Choices, relation: Relation, part: Part): void {
  const field = relation.fields[part];
  if (!choices.lacks(field)) return;
  // A link to the other tweet gives both its id and its author.
  const tweet = choices.mapping[relation.fields.tweet];
  const isShared = (column: Column): boolean =>
    part === 'handle' && column === tweet && !/(?:id|str|uri)$/.test(column.plain);
  const named = columnsAbout(choices.columns, relation, part).filter(
    (column) => choices.isFree(column) || isShared(column),
  );
  const isBlank = (column: Column): boolean => column.values.every(isNobody);
  const stated = named.filter((column) => !isBlank(column));
  const sound = choices.sound(field, stated, (column) => FAULTS[part](column, relation, choices));
  if (part === 'tweet') sound.sort((a, b) => idQuality(b) - idQuality(a));
  if (sound.length > 0) return choices.take(field, sound[0], `its name, and it holds ${CONTENTS[part]}`);
  // A column that is empty so far may fill later.
  const isTelling = (column: Column): boolean =>
    partNamedBy(column, relation) !== '' ||
    (column.isEmpty && /(?:status|dtweet)$/.test(column.plain)) ||
    (column.isEmpty && (part === 'handle' ? /(?:to|of)$/ : /.(?:to|of)$/).test(column.plain));
  const empty = named.find((column) => isBlank(column) && isTelling(column));
  if (empty) choices.take(field, empty, 'its name; the first rows leave it empty');
}

function chooseRetweetDetails(choices: Choices): void {
  const texts = columnsAbout(choices.columns, RETWEET, 'text').filter(
    (column) =>
      choices.isFree(column) && (column.isEmpty || column.mostly((value) => !isFlag(value) && !isNumericId(value))),
  );
  const text = texts.length > 0 ? texts.reduce((fuller, other) => fuller.orElse(other)) : undefined;
  if (text) choices.take('retweetedText', text, 'its name');
  // `retweet` may be a count that is mostly 0 or 1.
  const flags = choices.sound('isRetweet', choices.named('isRetweet'), (column) =>
    column.isEmpty || column.share(isFlag) > (column.plain === 'retweet' ? 0.99 : 0.5) ? undefined : 'it is no flag',
  );
  if (flags.length > 0) choices.take('isRetweet', flags[0], 'its name, and it holds true or false');
}

/** A column of whole tweets in a form that cannot be read would otherwise lose its links without a word. */
function warnOfUnreadTweets(choices: Choices, relation: Relation): void {
  const { fields } = relation;
  if (Object.values(fields).some((field) => !choices.lacks(field))) return;
  const holdsTweets = (column: Column): boolean =>
    column.mostly((value) => startsAsLiteral(value) && /\d{15}/.test(value));
  const unread = columnsAbout(choices.outerColumns, relation, 'tweet').find(holdsTweets);
  if (!unread || !choices.isFree(unread)) return;
  choices.doubts.push(
    `the column ${choices.shown(unread)} looks like other tweets, but could not be read, so their authors get no ` +
      `links. Put their handles in a column of their own, and give --column ${fields.handle}=NAME.`,
  );
}

export function chooseReferences(choices: Choices): void {
  const kind = choices.named('kind').find((column) => column.values.some((value) => kindIn(value) !== undefined));
  if (kind) choices.take('kind', kind, 'it says which rows are replies, retweets or quotes');
  const lists = choices.named('referenced').find(({ plain }) => plain.endsWith('referencedtweets'));
  if (lists) choices.take('referenced', lists, 'its name');
  const relations = choices.mapping.kind ? [RETWEET, QUOTE, REFERENCE, REPLY] : [RETWEET, QUOTE, REPLY];
  for (const relation of relations) {
    for (const part of ['tweet', 'handle', 'userId'] as const) choosePart(choices, relation, part);
    warnOfUnreadTweets(choices, relation);
  }
  chooseRetweetDetails(choices);
}
