import { mergedAttributeNames } from '../sql/attribute-rules';

/** Merges rows of attributes' names, and of accounts' attributes. */
export const mergeAttributeTables = (names: string, ofAccounts: string): string => `
  CREATE TEMP TABLE names AS ${mergedAttributeNames(`(FROM store.attributeNames UNION ALL BY NAME FROM ${names})`)};
  DELETE FROM store.attributeNames;
  INSERT INTO store.attributeNames BY NAME FROM names;
  DROP TABLE names;
  INSERT INTO store.accountAttributes BY NAME
    SELECT DISTINCT * FROM ${ofAccounts} ANTI JOIN store.accountAttributes USING ("user", name, value)`;
