// The collectors' options, for the checks and the output guard. Those that every collector takes also give its flags.
import type { OptionList } from '../model/option-list';
import { READ_OPTIONS, STORE_OPTIONS, WAREHOUSE_OPTION } from '../session/options';
import type { CollectOptions } from './options';

// prettier-ignore
export const SHARED_COLLECT_OPTIONS = {
  track: { type: 'text', many: true, group: 'KEYWORD', value: 'WORD,#TAG', summary: 'Keep only tweets with one of these words, phrases or hashtags.' },
  trackFile: { type: 'text', reaches: 'input', group: 'KEYWORD', value: 'FILE', summary: 'Track the keywords in this file, one on each line.' },
  topic: { type: 'text', many: true, reaches: 'input', group: 'KEYWORD', value: 'NAME|FILE', summary: 'Track the keywords of a built-in topic or set, or of a file of topics.' },
  max: { type: 'integer', min: 1, value: 'N', summary: 'Stop after this many tweets.' },
  for: { type: 'text', value: 'DURATION', summary: 'Stop after this long, as in 2h.' },
  db: { ...STORE_OPTIONS.db, group: 'OUTPUT' },
  raw: { type: 'text', reaches: 'output', group: 'OUTPUT', value: 'FILE', summary: 'Also add the untouched records to this file.' },
  parquet: { ...WAREHOUSE_OPTION, letter: undefined, summary: 'Also keep hourly Parquet files and the sentiment facts up to date in this folder.' },
} as const satisfies OptionList;

const CONTROLS = {
  signal: { type: 'object' },
  giveUp: { type: 'object' },
  onNotice: { type: 'function' },
} as const satisfies OptionList;

/** Each source words its own flags, in its command. */
export const COLLECT_OPTIONS: OptionList<CollectOptions> = {
  ...SHARED_COLLECT_OPTIONS,
  ...CONTROLS,
  inputTz: READ_OPTIONS.inputTz,
  dateOrder: READ_OPTIONS.dateOrder,
  columns: READ_OPTIONS.columns,
  query: { type: 'text' },
  hashtag: { type: 'text', many: true },
  author: { type: 'text', many: true },
  profiles: { type: 'boolean' },
  profilesEndpoint: { type: 'text', reaches: 'service' },
  every: { type: 'text' },
  since: { type: 'text' },
  endpoint: { type: 'text', many: true, reaches: 'service' },
  once: { type: 'boolean' },
  host: { type: 'text', reaches: 'service' },
  port: { type: 'integer', min: 1, max: 65_535 },
  input: { type: 'object' },
  onStatus: { type: 'function' },
  onSpike: { type: 'function' },
};

export const PROFILES_OPTIONS = {
  ...CONTROLS,
  db: SHARED_COLLECT_OPTIONS.db,
  endpoint: { type: 'text', reaches: 'service' },
  refresh: { type: 'boolean' },
} as const satisfies OptionList;
