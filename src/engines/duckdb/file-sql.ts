// SQL that names and reads the files that we write for DuckDB.
import type { Columns } from '../sql/dialect';

export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** DuckDB would expand some characters of a path as a glob. */
export const exactly = (file: string): string => literal(file.replace(/[[*?]/g, '[$&]'));

/** The arguments that give one of DuckDB's readers a file and its columns. */
export function fileArguments(file: string, columns: Columns): string {
  const types = Object.entries(columns).map(([name, type]) => `${literal(name)}: ${literal(type)}`);
  return `${exactly(file)}, hive_partitioning = false, columns = {${types.join(', ')}}`;
}

export const readJsonLines = (file: string, columns: Columns): string =>
  `read_json(${fileArguments(file, columns)}, format = 'newline_delimited')`;

export const readParquet = (files: readonly string[]): string =>
  `read_parquet([${files.map(exactly).join(', ')}], hive_partitioning = false)`;
