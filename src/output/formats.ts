export const FORMATS = ['table', 'csv', 'tsv', 'jsonl', 'md'] as const;

/** `json` is the whole answer, warnings included, as one object. */
export type Format = (typeof FORMATS)[number] | 'json';

/** The format that a file's name asks for. */
export function formatOfFile(file: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(file)?.[1].toLowerCase();
  return extension === 'ndjson' ? 'jsonl' : [...FORMATS, 'json' as const].find((format) => format === extension);
}
