import type { Interfaces } from '@oclif/core';
import { Flags } from '@oclif/core';
import { jsonFlag } from './output';
import { readFlags } from './source';
import { SHARED_COLLECT_OPTIONS } from '../../collect/option-list';
import { flagsFor } from './from-options';

export const collectFlags = { ...flagsFor(SHARED_COLLECT_OPTIONS), ...jsonFlag };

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

type PollingFlags = { every: Interfaces.OptionFlag<string>; once: Interfaces.BooleanFlag<boolean> };

export const pollingFlags = (every: string): PollingFlags => ({
  every: Flags.string({ helpValue: 'DURATION', default: every, summary: 'How often to ask.' }),
  once: Flags.boolean({ summary: 'Stop once caught up, instead of asking again.' }),
});
