import { excerpt } from '../../faults';
import { authorInUrl } from '../../json/formats/twitter-entities';
import { isPresent } from '../../json/values';
import { handleIn, isHandle } from '../cells';
import { isFlag, isId, isLanguage, isNamedUser, isNumericId, isTime } from '../column-checks';
import { isSnowflake } from '../id-cells';
import { startsAsLiteral } from '../literal';
import type { Column } from '../profile';
import { followsAuthor, holdsKeysOf } from './choose-id';
import { type Choices, type Mapping, percent } from './choices';

/** Names of columns about other accounts than the author, or about no account. */
const NOT_THE_AUTHOR =
  /repl|quot|retweet|^rt|parent|mention|^to|target|search|query|keyword|hashtag|^tag|topic|lang|location|place|country|city|zone|source|colou?r|sentiment|label|type|categor|party|affiliat|gender|follow|friend|url|image|descr|verif/;
const ABOUT_ACCOUNT = /user|author|handle|screen|account|poster|tweeter|nick/;
const ONLY_HANDLES = /screenname|handle/;
/** Real accounts, but also what scripts put in a link when they do not know its author. */
const FILLER = /^(?:twitter|tweets?|web|any\w{0,4}|foo|xxx|\w)$/i;
/** One account may have had a second name. */
const MOST_NAMES_OF_ONE = 2;
const LABEL = /^(?:pos|neg|neu)(?:itive|ative|tral)?$|^(?:yes|no|NO_QUERY)$/i;

const folded = (value: string): string => handleIn(value)?.toLowerCase() ?? '';

/** Every word that follows an @ in the sample's texts. */
export const mentionedIn = ({ texts }: Choices): Set<string> =>
  new Set(texts.flatMap((text) => text?.toLowerCase().match(/(?<=@)\w+(?:\.\w+)*/g) ?? []));

export const looksLikeHandles = (column: Column): boolean =>
  column.share((value) => isNamedUser(value) && !LABEL.test(value) && !isTime(value)) >= 0.9 &&
  !column.mostly(isLanguage) &&
  !column.mostly(isFlag);

const hasAtSigns = (column: Column): boolean => column.share((value) => /^@|\(@/.test(value)) >= 0.9;
const hasDisplayNames = (column: Column): boolean => column.share((value) => /\s/.test(handleIn(value) ?? '')) > 0.1;

/** What a tweet is about turns up in its own text, as its author seldom does. */
function isTakenFromText(column: Column, { texts }: Choices): boolean {
  const isInText = (value: string, text: string): boolean =>
    text
      .toLowerCase()
      .split(/[^\p{L}\p{N}_]+/u)
      .includes(folded(value));
  return column.values.length > 2 && (column.agreement(texts, isInText) ?? 0) > 0.6;
}

function faultOf(column: Column, choices: Choices): string | undefined {
  if (column.share((value) => /^(?:true|false)$/i.test(value)) > 0.9) return 'it holds true or false';
  if (column.mostly((value) => isNumericId(value) && value[0] !== '~') && !ONLY_HANDLES.test(column.plain)) {
    return 'it holds numbers';
  }
  if (column.mostly((value) => startsAsLiteral(value) && !handleIn(value))) return 'it holds objects with no handle';
  const isVague = !ABOUT_ACCOUNT.test(column.plain);
  return isVague && isTakenFromText(column, choices) ? "its values are words from the tweets' own texts" : undefined;
}

interface Candidate {
  column: Column;
  reason: string;
  /** The higher, the stronger. From `SURE` up there is no warning. */
  strength: number;
}

const SURE = 3;

function weigh(column: Column, isNamed: boolean, choices: Choices, mentioned: Set<string>): Candidate | undefined {
  const candidate = (strength: number, reason: string): Candidate => ({ column, reason, strength });
  const linkAuthors = choices.mapping.url?.cells.map((url) => authorInUrl(url)?.handle);
  const agreement = column.agreement(linkAuthors, (value, linked) => folded(value) === linked.toLowerCase()) ?? 0;
  const handles = column.share(isHandle);
  const isHandles = handles > 0.95 && column.isFilled;
  const isAboutAccount = ABOUT_ACCOUNT.test(column.plain);
  if (agreement > 0.8 && isHandles)
    return candidate(8, `${percent(agreement)} of its values agree with the tweets' links`);
  if (isNamed && isHandles && hasAtSigns(column)) return candidate(7, 'its name, and it holds handles with their @');
  if (isNamed && isHandles && !/^(?:display|full)?name$/.test(column.plain))
    return candidate(6, 'its name, and it holds handles');
  if (!isNamed && !(looksLikeHandles(column) && column.isFilled)) return undefined;
  const timesMentioned = new Set(column.values.map(folded).filter((handle) => mentioned.has(handle))).size;
  if (isHandles && hasAtSigns(column)) return candidate(5, 'it holds handles with their @');
  if (isHandles && (isNamed || isAboutAccount)) return candidate(4, 'its name, and it holds handles');
  if (isNamed && column.isFilled && !hasDisplayNames(column))
    return candidate(SURE, 'its name, and it holds single words');
  if (isNamed) {
    if (hasDisplayNames(column)) return candidate(column.isFilled ? 1 : 0, 'no column has handles');
    return candidate(0.5, 'its name, though most of the first rows leave it empty');
  }
  const isVaried = column.variety > column.values.length / 4;
  if (!choices.table.hasHeader && isVaried)
    return candidate(SURE + handles / 2 + column.variety / 1e4, 'it holds varied handles');
  if (timesMentioned > column.variety / 50 && (timesMentioned > 1 || !choices.table.hasHeader)) {
    return candidate(2, 'it holds handles that the texts mention too');
  }
  return undefined;
}

function takeDisplayNames(choices: Choices, column: Column): void {
  // An id or a link tells accounts apart better than a name that anyone may choose.
  if (choices.mapping.authorId?.isFilled && !ONLY_HANDLES.test(column.plain)) {
    return choices.refuse('author', column, 'it holds display names');
  }
  choices.take('author', column, 'its name; it holds display names, and no column has handles');
  const example = column.values.find((value) => /\s/.test(value));
  choices.doubts.push(
    `the authors in the column ${choices.shown(column, example)} look like display names, which the @handles in the ` +
      'texts do not match. If another column has the handles, give --column author=NAME. ' +
      "If these are one account's tweets, give --posted-by HANDLE.",
  );
}

/** The authors that the tweets' links name. Twitter ignores that part of a link, so some scripts put any word there. */
export function authorsInLinks({ url, author, authorId }: Mapping): string[] {
  const linked = url?.cells.map((link) => authorInUrl(link)?.handle) ?? [];
  const authors = linked.filter(isPresent);
  if (authors.every((handle) => FILLER.test(handle))) return [];
  if ((authorId?.agreement(linked, (id, handle) => id === handle && isNumericId(id)) ?? 0) > 0.5) return [];
  const hasSeveralAuthors = [author, authorId].some((column) => column && column.variety > MOST_NAMES_OF_ONE);
  return hasSeveralAuthors && authors.length > MOST_NAMES_OF_ONE && new Set(authors).size === 1 ? [] : authors;
}

function areLinksBetter({ mapping, table }: Choices, best: Candidate | undefined): boolean {
  const { length } = authorsInLinks({ ...mapping, author: best?.column });
  return length > 0 && length >= table.sample.length / 2 && (best?.strength ?? 0) < 4;
}

function chooseHandle(choices: Choices, isPostedByGiven: boolean): void {
  const allNamed = choices.named('author');
  const unnamed = choices.filled(NOT_THE_AUTHOR).filter((column) => !allNamed.includes(column));
  const mentioned = mentionedIn(choices);
  const named = allNamed.filter((column) => !column.isEmpty);
  const best = choices
    .sound('author', [...named, ...unnamed.filter(looksLikeHandles)], (column) => faultOf(column, choices))
    .map((column) => weigh(column, named.includes(column), choices, mentioned))
    .filter(isPresent)
    .sort((a, b) => b.strength - a.strength)
    .at(0);
  const empty = allNamed.find((column) => column.isEmpty);
  if (areLinksBetter(choices, best))
    return best && choices.refuse('author', best.column, "the tweets' links name the authors");
  if (!best) return empty && choices.take('author', empty, 'its name; the first rows leave it empty');
  if (best.strength >= SURE) return choices.take('author', best.column, best.reason);
  if (isPostedByGiven && !looksLikeHandles(best.column))
    return choices.refuse('author', best.column, '--posted-by names the author');
  if (hasDisplayNames(best.column)) takeDisplayNames(choices, best.column);
  else if (named.includes(best.column)) choices.take('author', best.column, best.reason);
  else if (!isPostedByGiven) choices.takeInDoubt('author', best.column, best.reason);
}

/** Accounts' ids are long numbers of several lengths. */
const looksLikeUserIds = (column: Column): boolean =>
  column.share((value) => /^\d{5,19}$/.test(value)) > 0.9 &&
  column.mostly((value) => value.length > 7) &&
  column.share((value) => /^1\d{9}(?:\d{3})?$/.test(value)) < 0.9;

function chooseAuthorId(choices: Choices): void {
  const allNamed = choices.named('authorId');
  const faultOfId = (column: Column): string | undefined => {
    if (holdsKeysOf(column, choices.mapping.id)) return "it holds the posts' keys";
    const holdsIds = column.plain.includes('id') ? column.mostly(isId) : column.share(isNumericId) > 0.9;
    return holdsIds ? undefined : "it holds no accounts' ids";
  };
  const named = allNamed.filter((column) => !column.isEmpty && faultOfId(column) === undefined).at(0);
  if (named) return choices.take('authorId', named, 'its name, and it holds ids');
  const misnamed = choices.named('id').find((column) => looksLikeUserIds(column) && followsAuthor(column, choices));
  if (misnamed) return choices.take('authorId', misnamed, 'each author has one of its ids');
  const empty = allNamed.find((column) => column.isEmpty && column.plain.includes('id'));
  if (empty) choices.take('authorId', empty, 'its name; the first rows leave it empty');
}

/** With no column named for the author, ids that are no tweet's are likely to be the authors'. */
function guessAuthorId(choices: Choices): void {
  const isRepeated = (column: Column): boolean => column.variety < column.values.length;
  const isMixed = (column: Column): boolean => !column.values.every(isSnowflake);
  const suspects = choices.table.hasHeader ? choices.named('id') : choices.filled(NOT_THE_AUTHOR);
  const column = suspects.find((other) => looksLikeUserIds(other) && (isRepeated(other) || isMixed(other)));
  if (column) choices.takeInDoubt('authorId', column, "its numbers look like accounts' ids, and are not the tweets'");
}

/** Some tables have handles under `user_id`, and anonymized ones write their numbers after an @ in the texts. */
function holdsHandles(authorId: Column, choices: Choices): boolean {
  if (authorId.share(isHandle) < 0.95) return false;
  const mentioned = mentionedIn(choices);
  const isWritten = authorId.values.some((value) => mentioned.has(folded(value)));
  return (
    isWritten ||
    (mentioned.size > 0 && authorId.share((value) => /^\D{3}/.test(value) && !/^(?:user|acc)\w*\d$/i.test(value)) > 0.5)
  );
}

/** Finds the author's handle and id. */
export function chooseAuthor(choices: Choices, isPostedByGiven: boolean): void {
  if (choices.lacks('authorId')) chooseAuthorId(choices);
  if (choices.lacks('author')) chooseHandle(choices, isPostedByGiven);
  const { author, authorId, url, text } = choices.mapping;
  if (!choices.lacks('author') && !author?.isEmpty) return;
  if (authorId && !choices.isGiven('authorId') && holdsHandles(authorId, choices)) {
    choices.refuse('authorId', authorId, 'it holds handles');
    return choices.take('author', authorId, 'its values are handles, as the texts write them after an @');
  }
  if (authorId || url || !text || isPostedByGiven || choices.isGiven('author')) return;
  guessAuthorId(choices);
  const isVaried = (column: Column): boolean => column.variety > column.values.length / 4;
  const suspect = choices
    .filled(NOT_THE_AUTHOR)
    .find((column) => !choices.refusals.has(column) && looksLikeHandles(column) && isVaried(column));
  if (!choices.mapping.authorId && suspect) {
    choices.doubts.push(
      `no column is named as the author's. If it is ${choices.shown(suspect)}, give --column author=${excerpt(suspect.name)}.`,
    );
  }
}
