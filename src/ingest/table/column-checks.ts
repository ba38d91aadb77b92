import { parseTime } from '../../model/time/parse';
import { parseZone } from '../../model/time/parse-zone';
import { countIn, flagIn, handleIn, isHandle, listIn, numberIn } from './cells';
import type { Field } from './column-names';
import { idIn, idInUrl } from './id-cells';

type Check = (value: string) => boolean;

export function isNumericId(value: string): boolean {
  const { id, rounded } = idIn(value, false);
  return rounded !== undefined || /^\d*$/.test(id ?? '');
}

export const isTime: Check = (value) => parseTime(value) !== undefined;
export const isClock: Check = (value) => /^\d\d?[:.h]\d\d(?:[:.]\d\d(?:\.\d+)?)?(?:\s?[a-z+-].*)?$/i.test(value);
export const isProse: Check = (value) =>
  /\p{L}.*\s.*\p{L}|[^\0-\u2e7f]{4}/su.test(value.slice(0, 500)) && !/^[[{<]/.test(value) && !isTime(value);

const isId: Check = (value) => isNumericId(value) || /^\S+$/.test(value);
const isCount: Check = (value) => countIn(value) !== undefined;
const isFlag: Check = (value) => flagIn(value) !== undefined;
const isNotNumber: Check = (value) => numberIn(value) === undefined;
const isNamedUser: Check = (value) => isHandle(value) && !/^\d+$/.test(handleIn(value) ?? '') && !isFlag(value);
const isList: Check = (value) => isNotNumber(value) && !isFlag(value);
const isDegrees =
  (limit: number): Check =>
  (value) =>
    Math.abs(numberIn(value) ?? Infinity) <= limit;

/** What most values of a column must be for it to hold a field. A field that is not here takes anything. */
export const COLUMN_CHECKS: Partial<Record<Field, Check>> = {
  id: isId,
  url: (value) => idInUrl(value) !== undefined,
  text: (value) => isNotNumber(value) && !isTime(value),
  time: isTime,
  clock: isClock,
  zone: (value) => /^[+-]|^UTC$/.test(value) && parseZone(value, 0) !== undefined,
  author: isNamedUser,
  authorId: (value) => isId(value) && value[0] !== '{',
  followers: isCount,
  verified: isFlag,
  lang: (value) => value.length <= 20 && isNotNumber(value),
  lat: isDegrees(90),
  lon: isDegrees(180),
  position: (value) => /\d.*[\s,;|].*\d|^\{|^(?:c\()?NA\W/.test(value.slice(0, 500)),
  place: (value) => /^\{|\d.*[\s,;|].*\d|^(?:c\()?NA\W/.test(value.slice(0, 500)),
  country: isNotNumber,
  likes: isCount,
  retweets: isCount,
  impressions: isCount,
  entities: (value) => value[0] === '{',
  hashtags: isList,
  mentions: (value) => isList(value) || listIn(value).every((item) => /^\d{5,}$/.test(String(item))),
  replyTo: isId,
  repliedUser: isHandle,
  repliedUserId: isId,
  retweetOf: isId,
  retweetedUser: isHandle,
  retweetedUserId: isId,
  isRetweet: isFlag,
  quoteOf: isId,
  quotedUser: isHandle,
  quotedUserId: isId,
};
