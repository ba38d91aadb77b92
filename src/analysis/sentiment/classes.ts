// The viewer imports this file, so it must not import Node's modules.
import type { Range } from '../../model/traversal';

export const SENTIMENT_CLASSES = ['positive', 'neutral', 'negative', 'unscored'] as const;
export type SentimentClass = (typeof SENTIMENT_CLASSES)[number];

export const DEFAULT_THRESHOLD = 0.5;
/** Far less than the step between two scores. It makes the end of a range inclusive. */
const HAIR = 1e-9;

export interface ThresholdOption {
  /** A score this far from 0, or further, is positive or negative. By default 0.5. */
  threshold?: number;
}

export const THRESHOLD_OPTION = {
  threshold: {
    type: 'number',
    min: 0,
    max: 1,
    value: 'SCORE',
    summary: 'A score this far from 0 is positive or negative. Default: 0.5.',
  },
} as const;

export function thresholdOf({ threshold = DEFAULT_THRESHOLD }: ThresholdOption): number {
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
