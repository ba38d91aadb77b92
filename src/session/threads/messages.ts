import type { BlockResult, Recipe } from '../../read/blocks/block';
import type { Derived } from '../../records/derive';
import type { Batch, PackedTweets } from '../../records/records';

export interface Assignment {
  recipe: Recipe;
  source: number;
  derived?: readonly Derived[];
  linksOnly?: boolean;
}

/** A thread answers `read` and `finish`, in order. Each `settle` is for the oldest block that has had none. */
export type Request = { kind: 'read'; bytes: Uint8Array } | { kind: 'settle'; isUsed: boolean } | { kind: 'finish' };

export interface Reply extends Pick<Batch, 'handles' | 'profiles'> {
  block?: Omit<BlockResult, 'batch'>;
  packed?: PackedTweets;
}
