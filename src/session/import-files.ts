import type { Engine } from '../engines/engine';
import { namesLake } from '../engines/lake/layout';
import { isServerUrl, shownStore } from '../engines/server-url';
import { realPathOf } from '../engines/store-file';
import type { InputReport } from '../ingest/reading';
import { UsageError } from '../model/errors';
import { findProblems, problemWarnings } from '../questions/games/check';
import { QuestionContext } from '../scope/context';
import type { Answer } from '../questions/question';
import { UTC } from '../model/time/zone';
import type { LoadOptions } from './load';
import { Load } from './load';
import { lookAhead } from './look-ahead';
import { storeBatches } from './store-batches';
import { openStoreEngine, storeNamed } from './stores';
import { checkOptions } from '../model/check-options';
import { listOf } from '../model/options';
import { IMPORT_OPTIONS, OPEN_OPTIONS } from './options';

export interface ImportOptions extends LoadOptions {
  /** A DuckDB file or a lake's `folder/`, which is created if need be, or a Neo4j URL. By default `TWEETGRAPH_DB`, or else `tweetgraph.duckdb`. */
  db?: string;
}

/** What became of the records of one input. */
export interface ImportRow {
  file: string;
  format: string;
  /** Tweets that are new to the store or, for a file with no tweets, its teams, games or accounts. */
  kept: number;
  /** Tweets that were in the store already, or came earlier in this import. */
  duplicates: number;
  notices: number;
  skipped: number;
  /** For a table, the column chosen for each field. */
  columns?: Record<string, string>;
}

/** `firstSeen` is what the engine gave: for each input, how many of its tweets were new. */
export function importRows(reports: readonly InputReport[], firstSeen: readonly number[]): ImportRow[] {
  return reports.map(({ file, format, posts, fixtures, accounts = 0, notices, skipped, columns }, source) => {
    const kept = firstSeen[source] ?? 0;
    return {
      file,
      format,
      kept: posts > 0 ? kept : fixtures + accounts,
      duplicates: posts - kept,
      notices,
      skipped,
      ...(columns && { columns }),
    };
  });
}

/** Adds files to a store. Importing the same file again changes nothing. */
export async function importFiles(files: readonly string[], options: ImportOptions = {}): Promise<Answer<ImportRow>> {
  checkOptions({ files: OPEN_OPTIONS.files }, { files });
  const checked = checkOptions<ImportOptions>(IMPORT_OPTIONS, options);
  const { rows, warnings } = await addToStore(listOf(files), checked.options);
  return { rows, warnings: [...checked.warnings, ...warnings] };
}

/** Imports files, with options that have been checked. */
export async function addToStore(files: readonly string[], options: ImportOptions): Promise<Answer<ImportRow>> {
  const db = storeNamed(options.db);
  if (files.length === 0) throw new UsageError('Name the files to import, or - for standard input.');
  if (files.some((file) => realPathOf(shownStore(file)) === realPathOf(shownStore(db)))) {
    throw new UsageError(`${shownStore(db)} cannot be imported into itself. Give --db another store.`);
  }
  const load = new Load(files, { ...options, fields: undefined }, !isServerUrl(db));
  // A slip in a file's name should not leave a new, empty store behind. Standard input may take its time to start.
  const reading = load.batches();
  const batches = files.includes('-') ? reading : (await lookAhead(reading, 0)).batches;
  let engine: Engine | undefined;
  try {
    engine = await openStoreEngine(db, { ...options, access: 'write' });
    const stored = await storeBatches(engine, batches, load.reports);
    const rows = importRows(load.reports, stored.kept);
    // The check reads every tweet, which for a lake means merging the parts of all the other imports.
    const isChecked = !namesLake(db) || load.reports.some(({ fixtures }) => fixtures > 0);
    const problems = isChecked ? await findProblems(new QuestionContext(engine, UTC, [])) : [];
    return { rows, warnings: [...load.warnings, ...stored.warnings, ...problemWarnings(problems)] };
  } finally {
    await engine?.close();
    // A store that was being copied is still open after a failure, and a server's would keep the process alive.
    if (!files.includes('-')) await reading.return(undefined);
  }
}
