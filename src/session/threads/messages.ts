import type { BlockResult, BlockFormat } from '../../ingest/blocks/block';
import type { Derived } from '../../ingest/counting/derive';
import type { Batch, PackedTweets } from '../../model/records/records';

export interface Assignment {
  blockFormat: BlockFormat;
  source: number;
  derived?: readonly Derived[];
  linksOnly?: boolean;
  mentionsOnly?: boolean;
}

/** A thread answers `read` and `finish`, in order. Each `settle` is for the oldest block that has had none. */
export type Request = { kind: 'read'; bytes: Uint8Array } | { kind: 'settle'; isUsed: boolean } | { kind: 'finish' };

export interface Reply extends Pick<Batch, 'handles' | 'profiles'> {
  block?: Omit<BlockResult, 'batch'>;
  packed?: PackedTweets;
}
