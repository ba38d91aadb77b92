import type { OptionList } from '../../model/option-list';

export const DEFAULT_BALANCE = 0.25;
/** Fewer accounts cannot make two camps that each have a pair inside. */
export const FEWEST_TO_SPLIT = 4;

export interface CampOptions {
  /** The least share of the accounts that the smaller camp keeps. By default, 0.25. */
  balance?: number;
}

export const CAMP_OPTIONS = {
  balance: {
    type: 'number',
    above: 0,
    max: 0.5,
    value: 'SHARE',
    summary: `The least share of the accounts that the smaller camp keeps, up to 0.5. Default: ${DEFAULT_BALANCE}.`,
  },
} as const satisfies OptionList<CampOptions>;

/** How many of so many accounts the smaller camp must have. */
export function leastCampSize(accounts: number, { balance = DEFAULT_BALANCE }: CampOptions): number {
  // Without the margin, 0.07 × 100 would be rounded up to 8.
  const wanted = Math.ceil(balance * accounts - 1e-9);
  return Math.max(1, Math.min(wanted, Math.floor(accounts / 2)));
}
