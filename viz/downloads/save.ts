import { delimited } from '../../src/output/delimited';
import { element } from '../element';

const KEPT_FOR_MS = 60_000;

export function save(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR_MS);
}

export const saveText = (name: string, type: string, parts: Iterable<string>): void =>
  save(name, new Blob([...parts], { type: `${type};charset=utf-8` }));

/** The columns are the fields of the first row. */
export const saveCsv = (name: string, rows: readonly Record<string, unknown>[]): void =>
  saveText(name, 'text/csv', delimited('csv', Object.keys(rows[0] ?? {}), rows));
