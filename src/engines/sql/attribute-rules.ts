// The rules of the records' own `mergeAttributes` and `mergeAttributeNames`, as SELECTs.
import type { Disagreement } from '../../model/records/merge-attributes';
import type { Dialect } from './dialect';
import type { SqlReader } from './sql-reader';

/** Each attribute of each of some records, with the rank of the record that gave it. */
const cellsOf = (dialect: Dialect, rivals: string): string => `(
  SELECT id, cell.name AS name, cell.value AS value, attributeRank - cell.below AS cellRank
  FROM (SELECT id, attributeRank, ${dialect.unnest('attributes')} AS cell FROM ${rivals}))`;

/** The merged attributes of each id among the rivals. */
export const mergedAttributes = (dialect: Dialect, rivals: string): string => `
  SELECT id, max(top) AS attributeRank,
    ${dialect.gather(dialect.struct({ name: 'name', value: 'value', below: 'top - cellRank' }))} AS attributes
  FROM (
    SELECT *, max(cellRank) OVER (PARTITION BY id) AS top,
      row_number() OVER (PARTITION BY id, name ORDER BY cellRank DESC, value) AS place
    FROM ${cellsOf(dialect, rivals)})
  WHERE place = 1 GROUP BY id`;

export async function disagreementAmong(reader: SqlReader, rivals: string): Promise<Disagreement | undefined> {
  const { dialect } = reader;
  const [found] = await reader.rows<Disagreement>(`
    SELECT count(DISTINCT id) AS tweets, ${dialect.gather('DISTINCT name')} AS names
    FROM (SELECT id, name FROM ${cellsOf(dialect, rivals)} GROUP BY id, name HAVING count(DISTINCT value) > 1)`);
  return found.tweets > 0 ? found : undefined;
}

export const mergedAttributeNames = (names: string): string => `
  SELECT name, min(header) AS header, bool_and(isNumeric) AS isNumeric,
    bool_or(ofTweets) AS ofTweets, bool_or(ofAccounts) AS ofAccounts
  FROM ${names} GROUP BY name`;
