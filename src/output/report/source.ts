import type { QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import type { InputFile } from './document';

/** What became of the records of one file, as `import` gives it. */
export interface RecordsRow {
  file: string;
  format: string;
  kept: number;
  duplicates: number;
  notices: number;
  skipped: number;
}

/** The open collection that a report is about. Its files go by the names that the report shows, and never by their paths. */
export interface ReportSource {
  contextFor(scope: Scope): Promise<QuestionContext>;
  /** The scope that the user gave. */
  scope: Scope;
  /** The files, as arguments of a command. */
  files: string[];
  /** The flags that say how to read them, or which store to open. */
  reading: Record<string, unknown>;
  inputs: InputFile[];
  /** Empty for a store or a network file. */
  records: RecordsRow[];
  /** The name that is shown for a file that the user named, if it is one. */
  nameOf(path: string): string | undefined;
  /** A message with those names in place of the paths. */
  withoutPaths(message: string): string;
  version: string;
}
