import type { Attribute } from '../../model/attributes';
import type { AccountAttribute } from '../../model/records/records';
import { accountAttributesOf } from './account-keys';
import type { SqlReader } from './sql-reader';

export const allAttributes = (reader: SqlReader): Promise<Attribute[]> =>
  reader.rows(`SELECT * FROM ${reader.dialect.table('attributeNames')} ORDER BY name`);

export const allAccountAttributes = (reader: SqlReader): Promise<AccountAttribute[]> =>
  reader.rows(`SELECT DISTINCT "user", name, value FROM ${accountAttributesOf(reader.dialect)} ORDER BY 1, 2, 3`);
