import { Flags } from '@oclif/core';

export const eventsFlag = {
  events: Flags.string({
    helpValue: 'FILE',
    summary: 'More events to mark, such as cards: a table of time and label.',
  }),
};
