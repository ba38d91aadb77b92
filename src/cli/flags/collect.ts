import { Flags } from '@oclif/core';
import { LIST } from './list';
import { jsonFlag } from './output';
import { readFlags, storeFlags } from './source';

const keywordFlags = {
  track: Flags.string({
    ...LIST,
    helpGroup: 'KEYWORD',
    helpValue: 'WORD,#TAG',
    summary: 'Keep only tweets with one of these words, phrases or hashtags.',
  }),
  'track-file': Flags.string({
    helpGroup: 'KEYWORD',
    helpValue: 'FILE',
    summary: 'Track the keywords in this file, one on each line.',
  }),
  topic: Flags.string({
    ...LIST,
    helpGroup: 'KEYWORD',
    helpValue: 'NAME|FILE',
    summary: 'Track the keywords of a built-in topic or set, or of a file of topics.',
  }),
};

const helpGroup = 'OUTPUT';

export const collectFlags = {
  ...keywordFlags,
  max: Flags.integer({ helpValue: 'N', min: 1, summary: 'Stop after this many tweets.' }),
  for: Flags.string({ helpValue: 'DURATION', summary: 'Stop after this long, as in 2h.' }),
  db: Flags.string({ helpGroup, helpValue: 'FILE|URL', summary: storeFlags.db.summary }),
  raw: Flags.string({ helpGroup, helpValue: 'FILE', summary: 'Also add the untouched records to this file.' }),
  parquet: Flags.string({
    helpGroup,
    helpValue: 'DIR',
    summary: 'Also keep hourly Parquet files and the sentiment facts up to date in this folder.',
  }),
  ...jsonFlag,
};

/** For a source that may send records of any shape. */
export const recordFlags = {
  'input-tz': readFlags['input-tz'],
  'date-order': readFlags['date-order'],
  column: readFlags.column,
};

export const serviceFlags = {
  since: Flags.string({
    helpValue: 'TIME',
    summary: 'Leave out what is older: a time in UTC, a length of time such as 10m, or now.',
  }),
  endpoint: Flags.string({ helpValue: 'URL', summary: "Use this URL in place of the service's own." }),
};

export const pollingFlags = (every: string) => ({
  every: Flags.string({ helpValue: 'DURATION', default: every, summary: 'How often to ask.' }),
  once: Flags.boolean({ summary: 'Stop once caught up, instead of asking again.' }),
});
