import { Flags } from '@oclif/core';
import { FORMATS } from '../../output/formats';

const helpGroup = 'OUTPUT';

export const jsonFlag = {
  json: Flags.boolean({ helpGroup, summary: 'Print {"rows": […], "warnings": […]}, with numbers unrounded.' }),
};

export const outputFlags = {
  format: Flags.option({ options: [...FORMATS, 'json'] as const })({
    helpGroup,
    helpValue: FORMATS.join('|'),
    exclusive: ['json'],
    summary: 'Default: table, or what the name after -o ends in.',
  }),
  ...jsonFlag,
  output: Flags.string({ helpGroup, char: 'o', helpValue: 'FILE', summary: 'Write to this file.' }),
};

export const limitFlags = {
  limit: Flags.integer({ helpGroup, helpValue: 'N', min: 0, summary: 'The most rows to give. Rankings give 10.' }),
  all: Flags.boolean({ helpGroup, exclusive: ['limit'], summary: 'Give every row.' }),
};

export const explainFlag = {
  explain: Flags.boolean({ helpGroup, summary: 'Print the traversals and their SQL or Cypher, instead of the rows.' }),
};
