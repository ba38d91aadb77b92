import fs from 'node:fs';
import { shownStore } from '../engines/server-url';
import type { OptionList } from '../model/option-list';
import { reachedBy } from '../model/option-list';
import type { ReportSource } from '../output/report/source';
import type { Scope } from '../scope/scope';
import { importRows } from './import-files';
import { OPEN_OPTIONS, READ_OPTIONS, SCOPE_OPTIONS } from './options';
import { namedInputs } from './report-inputs';
import type { OpenOptions, Session } from './session';
import { storeNamed } from './stores';

/** The options of a list that were given, in the list's order. */
export function givenOf<Options extends object>(list: OptionList, options: Options): Partial<Options> {
  const entries = Object.keys(list).map((name) => [name, options[name as keyof Options]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<Options>;
}

/** Puts the names in place of the paths, the longest first, and in one pass. */
function withNames(names: ReadonlyMap<string, string>): (message: string) => string {
  // A path such as `.` would match the end of a sentence.
  const paths = [...names].filter(([typed]) => !/^[./]+$/.test(typed));
  const byPath = new Map(paths.map(([typed, name]) => [shownStore(typed), name]));
  if (byPath.size === 0) return (message) => message;
  const patterns = [...byPath.keys()]
    .sort((a, b) => b.length - a.length)
    .map((typed) => typed.replace(/[^\w]/g, '\\$&'));
  const anyPath = new RegExp(`(?<![\\w./-])(?:${patterns.join('|')})(?!\\w)`, 'g');
  return (message) => message.replace(anyPath, (typed) => byPath.get(typed)!);
}

/** An open session as a report needs it. `options` are those that it was opened with, and the scope. */
export async function reportSource(
  session: Session,
  options: OpenOptions & Scope & { anonymize?: boolean },
  version: string,
): Promise<ReportSource> {
  const { files = [], nodeTable } = options;
  const db = files.length > 0 ? undefined : storeNamed(options.db);
  // `--groups` may also name an attribute.
  const sideFiles = reachedBy({ ...OPEN_OPTIONS, ...SCOPE_OPTIONS }, options)
    .filter(({ reaches, value }) => reaches === 'input' && fs.existsSync(value))
    .map(({ value }) => value);
  const { names, inputs } = await namedInputs([...(db ? [db] : files), ...sideFiles], options.anonymize);
  const withoutPaths = withNames(names);

  const { columns = {}, ...reading } = givenOf(READ_OPTIONS, options);
  const column = Object.entries(columns).map(([field, name]) => `${field}=${name}`);
  const records = session.reading ? importRows(session.reading.reports, session.reading.firstSeen) : [];
  // The name of an entry of a zip file follows that of the file.
  const shownFile = (file: string): string =>
    options.anonymize ? withoutPaths(file).split('/')[0] : withoutPaths(file);
  return {
    contextFor: (scope) => session.contextFor(scope),
    scope: givenOf(SCOPE_OPTIONS, options),
    files: files.map((file) => names.get(file) ?? file),
    reading: { db, nodeTable, ...reading, column: column.length > 0 ? column : undefined },
    inputs,
    records: records.map((row) => ({ ...row, file: shownFile(row.file) })),
    nameOf: (typed) => names.get(typed),
    withoutPaths,
    version,
  };
}
