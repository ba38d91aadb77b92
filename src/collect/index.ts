import type { Answer } from '../questions/question';
import type { CollectRow } from './collect';
import type { CollectOptions } from './options';
import type { SourceName } from './sources';

/** Adds live tweets to a store until the source ends, a limit is reached or `signal` fires. */
export const collect = async (from: SourceName, options?: CollectOptions): Promise<Answer<CollectRow>> =>
  (await import('./collect')).collect(from, options);
