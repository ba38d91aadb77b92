import { Flags } from '@oclif/core';
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import { LIST } from './list';

export const linkFlags = {
  kinds: Flags.option({ options: LINK_KINDS })({
    ...LIST,
    helpValue: 'KIND',
    summary: `Which links count: ${LINK_KINDS.join(', ')}. Default: all but relayed.`,
  }),
  'self-loops': Flags.boolean({ summary: 'Keep links from an account to itself.' }),
};

export const filterFlags = {
  ignore: Flags.string({ ...LIST, helpValue: 'NAME', summary: 'Leave out these nodes, such as the one searched for.' }),
  'min-weight': Flags.integer({ helpValue: 'N', min: 0, summary: 'Keep edges of at least this weight.' }),
  top: Flags.integer({
    helpValue: 'N',
    min: 1,
    summary: 'Keep at most this many nodes: those whose edges weigh most.',
  }),
  'min-component': Flags.integer({
    helpValue: 'N',
    min: 0,
    summary: 'Keep connected parts of at least this many nodes.',
  }),
};
