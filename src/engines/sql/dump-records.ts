import type { Attribute } from '../../model/attributes';
import type { AccountAttribute, Batch, HandleRecord, ProfileRecord, TweetRecord } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import { withoutNulls } from '../without-nulls';
import type { SqlReader } from './sql-reader';

/** A record always has these lists, where a row has null for an empty one. */
const recordOf = (row: Partial<TweetRecord>): TweetRecord =>
  ({ hashtags: [], links: [], ...withoutNulls(row) }) as TweetRecord;

/** A store's records, as batches: accounts first, then tweets. */
export async function* dumpRecords(reader: SqlReader): AsyncGenerator<Batch> {
  const rowsOf = <Shape>(table: string): AsyncIterable<Shape[]> =>
    reader.chunks(`SELECT * FROM ${reader.dialect.table(table)}`);
  for await (const rows of rowsOf<HandleRecord>('handles')) yield { ...emptyBatch(), handles: rows };
  for await (const rows of rowsOf<ProfileRecord>('profiles'))
    yield { ...emptyBatch(), profiles: rows.map(withoutNulls) };
  for await (const rows of rowsOf<AccountAttribute>('accountAttributes'))
    yield { ...emptyBatch(), accountAttributes: rows };
  for await (const rows of rowsOf<Attribute>('attributeNames')) yield { ...emptyBatch(), attributeNames: rows };
  for await (const rows of rowsOf<TweetRecord>('tweets')) yield { ...emptyBatch(), tweets: rows.map(recordOf) };
}
