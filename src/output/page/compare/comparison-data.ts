// What the Compare tab shows. The viewer imports this file, so it must not import Node's modules.
import type { ShownTweet } from '../shown-tweet';

export const COMPARED_KINDS = ['words', 'hashtags', 'domains'] as const;
export type ComparedKind = (typeof COMPARED_KINDS)[number];

/** How the tweets are divided into parts, in the options of `compare`. */
export interface Division {
  split?: string;
  splitAt?: string;
  /** With `split: 'group'`, in place of the scope's groups. */
  groups?: 'camp' | 'community';
}

/** A row of `compare`. */
export interface ComparedItem {
  item: string;
  tweets: number;
  elsewhere: number;
  score: number;
  /** Only in a file, which cannot ask for the tweets. */
  samples?: ShownTweet[];
}

export interface ComparedPart {
  /** As `compare` names it. */
  name: string;
  title: string;
  tweets: number;
  items: ComparedItem[];
}

export interface Comparison {
  by: ComparedKind;
  parts: ComparedPart[];
  /** How many parts were compared. A file may hold fewer. */
  partCount: number;
  warnings: string[];
}
