import type { Range } from '../../model/traversal';
import { UsageError } from '../../model/errors';

export const SENTIMENT_CLASSES = ['positive', 'neutral', 'negative', 'unscored'] as const;
export type SentimentClass = (typeof SENTIMENT_CLASSES)[number];

export const DEFAULT_THRESHOLD = 0.5;
/** Far less than the step between two scores. It makes the end of a range inclusive. */
const HAIR = 1e-9;

export interface ThresholdOption {
  /** A score this far from 0, or further, is positive or negative. By default 0.5. */
  threshold?: number;
}

export function thresholdOf({ threshold = DEFAULT_THRESHOLD }: ThresholdOption): number {
  if (typeof threshold !== 'number' || !(threshold >= 0 && threshold <= 1)) {
    throw new UsageError(`--threshold must be a number from 0 to 1, as in 0.5, and not ${threshold}.`);
  }
  // A score of 0 is neutral at any threshold.
  return Math.max(threshold, 2 * HAIR);
}

export const scoreRanges = (threshold: number): Record<Exclude<SentimentClass, 'unscored'>, Range> => ({
  positive: { from: threshold },
  neutral: { from: HAIR - threshold, to: threshold },
  negative: { to: HAIR - threshold },
});

export const classOf = (score: number | null | undefined, threshold: number): SentimentClass =>
  score == null ? 'unscored' : score >= threshold ? 'positive' : score <= -threshold ? 'negative' : 'neutral';
