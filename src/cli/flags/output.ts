import { LIMIT_OPTIONS, PRINT_OPTIONS } from '../../session/options';
import { flagsFor } from './from-options';

export const outputFlags = flagsFor(PRINT_OPTIONS);
export const jsonFlag = { json: outputFlags.json };
export const limitFlags = flagsFor(LIMIT_OPTIONS);

export const explainFlag = flagsFor({
  explain: {
    type: 'boolean',
    group: 'OUTPUT',
    summary: 'Print the traversals and their SQL or Cypher, instead of the rows.',
  },
});
