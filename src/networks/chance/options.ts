import type { Option } from '../../model/option-list';

export interface ChanceOptions {
  /** How many rewired networks give the value by chance. */
  rewirings?: number;
}

export const REWIRINGS_OPTION = { type: 'integer', min: 1, max: 10_000, value: 'N' } as const satisfies Option;
