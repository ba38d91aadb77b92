import type { Team } from '../../model/fixture';
import { handleIn, unguarded, valueOf } from '../table/cells';
import type { Fields, FixtureField } from './fields';

function wordsIn(fields: Fields, field: FixtureField, separator: RegExp): string[] {
  return fields
    .list(field, separator)
    .flatMap((item) => (typeof item === 'string' || typeof item === 'number' ? (valueOf(String(item)) ?? []) : []))
    .map(unguarded);
}

/** A keyword may be a phrase, so spaces part only hashtags and handles. */
export const markersIn = (fields: Fields): Omit<Team, 'name'> => ({
  hashtags: wordsIn(fields, 'hashtags', /[\s,;|]+/).flatMap((tag) => tag.match(/[^#＃\s]+/g) ?? []),
  handles: wordsIn(fields, 'handles', /[\s,;|]+/).flatMap((handle) => handleIn(handle) ?? []),
  keywords: wordsIn(fields, 'keywords', /[,;|\n]/),
});
