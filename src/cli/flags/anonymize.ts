import { Flags } from '@oclif/core';

export const anonymizeFlag = {
  anonymize: Flags.boolean({
    summary: 'Replace accounts with pseudonyms, and leave out names, ids, text and exact positions.',
    description: 'Pseudonyms differ in every run, unless the environment variable TWEETGRAPH_SALT holds a secret.',
  }),
};
