import { Flags } from '@oclif/core';
import { UsageError } from '../../model/errors';

export const thresholdFlag = {
  threshold: Flags.custom<number>({
    async parse(typed) {
      if (typed.trim() !== '' && Number.isFinite(Number(typed))) return Number(typed);
      throw new UsageError(`--threshold must be a number from 0 to 1, as in 0.5, and not "${typed}".`);
    },
  })({ helpValue: 'SCORE', summary: 'A score this far from 0 is positive or negative. Default: 0.5.' }),
};
