import { fieldsOf, idOf, type JsonObject, objectsOf, textOf } from '../../ingest/json/values';
import { timeOfId } from '../../ingest/snowflake';

/** Where a search has got to. X gives the newest tweets first, so a poll works backwards to where the last one began. */
export interface Position {
  /** Everything up to this tweet is stored. */
  sinceId?: string;
  /** Where to stop working backwards, while there is no `sinceId`. */
  startTime?: number;
  /** While a poll is unfinished: its next page, and the newest tweet of its first. */
  nextToken?: string;
  newestId?: string;
}

const later = (a: string | undefined, b: string | undefined): string | undefined =>
  a === undefined || (b !== undefined && (b.length === a.length ? b > a : b.length > a.length)) ? b : a;

/** `sinceId` moves only with the last page. Before that, it would pass over the pages still to come. */
export function afterPage(position: Position, page: JsonObject): Position {
  const meta = fieldsOf(page.meta);
  const ids = [meta.newest_id, ...objectsOf(page.data).map(({ id }) => id)];
  const newestId = ids.map((id) => (typeof id === 'string' ? idOf(id) : undefined)).reduce(later, position.newestId);
  const nextToken = textOf(meta.next_token);
  if (nextToken !== undefined && nextToken !== position.nextToken) return { ...position, nextToken, newestId };
  const sinceId = later(position.sinceId, newestId);
  return sinceId === undefined ? { startTime: position.startTime } : { sinceId };
}

/** The position to start from when nothing older than `since` is wanted. */
export function notBefore(position: Position, since: number | undefined): Position {
  const reached = timeOfId(position.sinceId) ?? position.startTime ?? -Infinity;
  return since === undefined || reached >= since ? position : { startTime: since };
}
