import type { Answer } from '../questions/question';
import type { ProfilesOptions, ProfilesRow } from './bluesky/add-profiles';
import type { CollectRow } from './collect';
import type { CollectOptions } from './options';
import type { SourceName } from './sources';
import { checkOptions } from '../model/check-options';
import { PROFILES_OPTIONS } from './option-list';

/** Adds live tweets to a store until the source ends, a limit is reached or `signal` fires. */
export const collect = async (from: SourceName, options?: CollectOptions): Promise<Answer<CollectRow>> =>
  (await import('./collect')).collect(from, options);

/** Gives the Bluesky accounts of a store their handles, names and followers, from Bluesky's public API. */
export async function collectProfiles(given?: ProfilesOptions): Promise<Answer<ProfilesRow>> {
  const { options, warnings } = checkOptions<ProfilesOptions>(PROFILES_OPTIONS, given);
  const { addProfiles } = await import('./bluesky/add-profiles');
  const answer = await addProfiles(options);
  return { ...answer, warnings: [...warnings, ...answer.warnings] };
}
