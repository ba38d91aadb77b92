// What a store of an older format lacks, as records that any engine merges like an import. Doing it twice changes nothing.
import { urlsOf } from '../analysis/web-links/tweet-urls';
import { handleInId } from '../model/records/account-records';
import { emptyTweet } from '../model/records/merge-tweets';
import type { Batch, HandleRecord, TweetRecord } from '../model/records/records';
import { emptyBatch, isHandleRef } from '../model/records/records';
import type { User } from '../model/records/user-directory';
import { numericTwinOf } from '../model/records/user-directory';
import type { Engine } from './engine';

/** Of DuckDB files and Neo4j stores alike. */
export const FORMAT_VERSION = 3;
export const FIRST_WITH_WEB_LINKS = 2;

/** A record that has the user worked out afresh, if it may be an id that is also written as a handle. */
function sightingOf({ key, handle }: User): HandleRecord | undefined {
  if (handle === undefined) return handleInId(key);
  const isNumericHandle = isHandleRef(key) && numericTwinOf(key) !== undefined;
  return isNumericHandle ? { user: key, handle, folded: handle, rank: 0 } : undefined;
}

export async function* recordsForUpgrade(
  format: number,
  old: Pick<Engine, 'scan' | 'allUsers'>,
): AsyncGenerator<Batch> {
  if (format >= FIRST_WITH_WEB_LINKS) return;
  yield { ...emptyBatch(), handles: (await old.allUsers()).flatMap((user) => sightingOf(user) ?? []) };
  const { addDomains } = await import('../analysis/web-links/domains');
  const texts = old.scan({
    withContext: true,
    where: [{ field: 'text', is: 'present' }],
    by: ['id', 'text', 'retweetOf', 'quoteOf'],
  });
  for await (const rows of texts) {
    const tweets: TweetRecord[] = [];
    for (const row of rows) {
      const id = String(row.id);
      const found = urlsOf({
        id,
        text: String(row.text),
        retweetOf: row.retweetOf?.toString(),
        quoteOf: row.quoteOf?.toString(),
      });
      if (found) tweets.push({ ...emptyTweet(id), ...found });
    }
    addDomains(tweets);
    yield { ...emptyBatch(), tweets };
  }
}

const LINKS_FROM_TEXT =
  ' Its web links were recovered from the text of its tweets, where most are shortened. Importing the original files ' +
  'again gives the expanded links.';

const caveatFor = (format: number): string => (format < FIRST_WITH_WEB_LINKS ? LINKS_FROM_TEXT : '');

export const upgradedNotice = (store: string, oldFormat: number): string =>
  `${store} was upgraded to format version ${FORMAT_VERSION}.${caveatFor(oldFormat)}`;

export const readFromCopyNotice = (store: string, format: number): string =>
  `${store} has an older format and cannot be written now, so it is read from an upgraded temporary copy.${caveatFor(format)}`;
