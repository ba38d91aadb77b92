// The rules of the records' own `mergeAttributes` and `mergeAttributeNames`, in SQL.
import type { Disagreement } from '../../model/records/merge-attributes';
import type { Database } from './database';

/** Each attribute of each of the `rivals`, with the rank of the record that gave it. */
const RIVAL_CELLS = `(
  SELECT id, cell.name AS name, cell.value AS value, attributeRank - cell.below AS cellRank
  FROM (SELECT id, attributeRank, unnest(attributes) AS cell FROM rivals))`;

/** The merged attributes of each id among the `rivals`. */
export const MERGED_ATTRIBUTES = `(
  SELECT id, max(top) AS attributeRank,
    list_sort(list({'name': name, 'value': value, 'below': top - cellRank})) AS attributes
  FROM (
    SELECT *, max(cellRank) OVER (PARTITION BY id) AS top FROM ${RIVAL_CELLS}
    QUALIFY row_number() OVER (PARTITION BY id, name ORDER BY cellRank DESC, value) = 1)
  GROUP BY id)`;

export async function disagreementAmongRivals(database: Database): Promise<Disagreement | undefined> {
  const [found] = await database.rows<Disagreement>(`
    SELECT count(DISTINCT id) AS tweets, list_sort(list(DISTINCT name)) AS names
    FROM (SELECT id, name FROM ${RIVAL_CELLS} GROUP BY ALL HAVING count(DISTINCT value) > 1)`);
  return found.tweets > 0 ? found : undefined;
}

/** Merges rows of attributes' names, and of accounts' attributes. */
export const mergeAttributeTables = (names: string, ofAccounts: string): string => `
  CREATE TEMP TABLE names AS
    SELECT name, min(header) AS header, bool_and(isNumeric) AS isNumeric,
      bool_or(ofTweets) AS ofTweets, bool_or(ofAccounts) AS ofAccounts
    FROM (FROM store.attributeNames UNION ALL BY NAME FROM ${names}) GROUP BY name;
  DELETE FROM store.attributeNames;
  INSERT INTO store.attributeNames BY NAME FROM names;
  DROP TABLE names;
  INSERT INTO store.accountAttributes BY NAME
    SELECT DISTINCT * FROM ${ofAccounts} ANTI JOIN store.accountAttributes USING ("user", name, value)`;
