// SQL that names and reads the temporary files that we write for DuckDB.
import type { Columns } from './schema';

export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** The arguments that give one of DuckDB's readers a file and its columns. */
export function fileArguments(file: string, columns: Columns): string {
  const types = Object.entries(columns).map(([name, type]) => `${literal(name)}: ${literal(type)}`);
  // DuckDB would expand these as a glob.
  const exact = file.replace(/[[*?]/g, '[$&]');
  return `${literal(exact)}, hive_partitioning = false, columns = {${types.join(', ')}}`;
}

export const readJsonLines = (file: string, columns: Columns): string =>
  `read_json(${fileArguments(file, columns)}, format = 'newline_delimited')`;
