import type { ComparedKind } from '../../src/output/page/compare/comparison-data';

/** What the hash keeps: the division and its time, what is compared, and the fields of `Chosen`. */
export const STATE_FIELDS = ['split', 'at', 'by', 'left', 'right', 'in', 'item'] as const;
export type CompareState = Partial<Record<(typeof STATE_FIELDS)[number], string>>;

/** Where the Compare tab's rows come from: the file, or `serve`. */
export interface ComparisonSource {
  element: HTMLElement;
  controls?: HTMLElement;
  /** What it can compare, if not everything. */
  kinds?: readonly ComparedKind[];
  show: (by: ComparedKind) => void;
}
