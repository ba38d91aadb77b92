import type { KeepOption } from '../model/attributes';
import type { RecordField } from '../model/records/fields';
import type { Part } from '../model/records/records';
import type { EdgeList } from '../model/edge-list';
import type { Game, Team } from '../model/fixture';
import type { Account, Post } from '../model/post';

export interface ReadOptions extends KeepOption {
  /** The zone of times that a file gives without one: an IANA name. */
  inputTz?: string;
  /** How to read `01/02/2024` when the file does not settle it. */
  dateOrder?: 'dmy' | 'mdy';
  /** The character encoding, when it is neither Unicode nor Windows-1252. */
  encoding?: string;
  /** Which column of a table holds a field, as in `{ text: 'value' }`. */
  columns?: Record<string, string>;
  /** The handle of the author of every tweet that names none, as in a file of one account's tweets. */
  postedBy?: string;
  /** Fail on the first record that cannot be read, instead of skipping it. */
  strict?: boolean;
}

/** Readers may pass over what is not among the `fields`. By default, all are wanted. */
export type ReaderOptions = ReadOptions & { fields?: readonly RecordField[] };

export interface ReadProgress {
  file: string;
  /** Bytes consumed of all the inputs, as they lie on disk. */
  bytesRead: number;
  /** Unknown for a pipe. */
  totalBytes?: number;
}

/** What a table's column was taken for, and why. One that no field takes has none. */
export interface ColumnNote {
  field?: string;
  column: string;
  /** The attribute that it is kept as. */
  attribute?: string;
  example?: string;
  reason: string;
}

/** What became of the records of one input. It is complete once the input has been read to its end. */
export interface InputReport {
  file: string;
  format: string;
  /** Collected posts yielded, duplicates included. */
  posts: number;
  /** Teams and games yielded, and the rows of a dump's tables of goals, hashtags and links. */
  fixtures: number;
  /** Rows of a table of accounts. */
  accounts?: number;
  /** Records that are no tweets and no faults: deletes, rate limits, likes. */
  notices: number;
  skipped: number;
  /** For a table, the column chosen for each field. */
  columns?: Record<string, string>;
  /** With `keep`: the columns and paths that it could have named. */
  keepable?: string[];
  /** What a network file holds in place of tweets. */
  edgeLists?: EdgeList[];
  /** Whole sentences that name the file, among them the lines of the skipped records and the reasons. */
  warnings: string[];
}

/** A few thousand records at most, all from one input. */
export interface Chunk {
  /** The same object in every chunk of an input. Each input yields at least one chunk, which may be empty. */
  report: InputReport;
  posts: Post[];
  /** Accounts that come apart from any post, such as a file of users beside a file of tweets. */
  accounts?: Account[];
  teams?: Team[];
  games?: Game[];
  /** In place of all those, what another thread has already made of them. Only where a pool was offered. */
  part?: Part;
}
