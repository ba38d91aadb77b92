import { parseTime } from '../../model/time/parse';
import { parseZone } from '../../model/time/parse-zone';
import { countIn, flagIn, handleIn, isHandle, numberIn } from './cells';
import type { Field } from './column-names';
import { idIn } from './id-cells';
import { startsAsLiteral } from './literal';

type Check = (value: string) => boolean;

export function isNumericId(value: string): boolean {
  const { id, rounded } = idIn(value, false);
  return rounded !== undefined || /^\d*$/.test(id ?? '');
}

export const isTime: Check = (value) => parseTime(value) !== undefined;
export const isClock: Check = (value) =>
  /^\d\d?(?::\d\d?|[.h]\d\d)(?:[:.]\d\d?(?:\.\d+)?)?(?:\s?[a-z+-].*)?$/i.test(value);
export const isProse: Check = (value) =>
  /\p{L}.*\s.*\p{L}|[^\0-\u2e7f]{4}/su.test(value.slice(0, 500)) &&
  !/^[[{]\s*(?:u?['"{[]|\w+\()|^<a /.test(value) &&
  !isTime(value);

export const isLanguage: Check = (value) => /^(?:[a-z]{2}(?:-[a-zA-Z]{2})?|und|zxx|q[a-z]{2})$/.test(value);
export const isFlag: Check = (value) => flagIn(value) !== undefined;
export const isId: Check = (value) => isNumericId(value) || (/^[^\s[{]+$/.test(value) && !isFlag(value));
export const isNamedUser: Check = (value) =>
  isHandle(value) && numberIn(handleIn(value)) === undefined && !/^(?:true|false)$/i.test(value);
/** Whether a text has something that only tweets have much of: a handle, a hashtag or a shortened link. */
export const hasTweetMarks: Check = (value) => /(?:^|[\s'"])[@#][\p{L}_]|t\.co\//u.test(value);

const isCount: Check = (value) => countIn(value) !== undefined;
const isNotNumber: Check = (value) => numberIn(value) === undefined;
const isList: Check = (value) => isNotNumber(value) && !isFlag(value);
const isDegrees =
  (limit: number): Check =>
  (value) =>
    Math.abs(numberIn(value) ?? Infinity) <= limit;

/** What most values of a column must be for it to hold a field. A field that is not here takes anything. */
export const COLUMN_CHECKS: Partial<Record<Field, Check>> = {
  zone: (value) => /^[+-]|^UTC$/.test(value) && parseZone(value, 0) !== undefined,
  followers: isCount,
  verified: isFlag,
  lang: (value) => value.length <= 30 && isNotNumber(value),
  lat: isDegrees(90),
  lon: isDegrees(180),
  position: (value) => /\d.*[\s,;|].*\d|^\{|^(?:c\()?NA\W/.test(value.slice(0, 500)),
  place: (value) => /^\{|^Place\(|\d.*[\s,;|].*\d|^(?:c\()?NA\W/.test(value.slice(0, 500)),
  country: isNotNumber,
  likes: isCount,
  retweets: isCount,
  impressions: isCount,
  entities: (value) => value[0] !== '[' && startsAsLiteral(value),
  hashtags: isList,
  mentions: (value) => isList(value) || /^\d{5,}$/.test(value),
  urls: (value) => /https?:|^\[\]$|^(?:list|c|character)\(/.test(value),
};
