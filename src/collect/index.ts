import type { Answer } from '../questions/question';
import type { ProfilesOptions, ProfilesRow } from './bluesky/add-profiles';
import type { CollectRow } from './collect';
import type { CollectOptions } from './options';
import type { SourceName } from './sources';

/** Adds live tweets to a store until the source ends, a limit is reached or `signal` fires. */
export const collect = async (from: SourceName, options?: CollectOptions): Promise<Answer<CollectRow>> =>
  (await import('./collect')).collect(from, options);

/** Gives the Bluesky accounts of a store their handles, names and followers, from Bluesky's public API. */
export const collectProfiles = async (options?: ProfilesOptions): Promise<Answer<ProfilesRow>> =>
  (await import('./bluesky/add-profiles')).addProfiles(options);
