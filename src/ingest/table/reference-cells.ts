// Cells about the tweet that a row replies to, retweets or quotes.
import { idOf, isObject, textOf } from '../json/values';
import { listIn } from './list-cells';

export type ReferenceKind = 'reply' | 'retweet' | 'quote';

export interface Reference {
  kind: ReferenceKind;
  id?: string;
}

/** Whether a cell is one of the ways of saying that there is no such tweet or account. */
export const isNobody = (value: string): boolean =>
  value.length <= 12 && /^(?:false|none|-1|0|-|\[\]|\{\}|list\(\))(?:\.0)?$/i.test(value);

/** The kind of tweet that a word such as `replied_to` or `Retweet` names. */
export function kindIn(value: string | undefined): ReferenceKind | undefined {
  if (value === undefined || value.length > 20) return undefined;
  if (/^(?:retweet|repost)(?:ed)?$|^rt$/i.test(value)) return 'retweet';
  if (/^quoted?(?:[ _-]?tweet)?$/i.test(value)) return 'quote';
  return /^repl(?:y|ied|ies)(?:[ _-]?to)?$/i.test(value) ? 'reply' : undefined;
}

/** The items of API v2's `referenced_tweets`. */
export function referencesIn(value: string | undefined): Reference[] {
  if (!value?.includes('type')) return [];
  return listIn(value)
    .filter(isObject)
    .flatMap((item) => {
      const kind = kindIn(textOf(item.type));
      return kind ? [{ kind, id: idOf(item.id) }] : [];
    });
}
