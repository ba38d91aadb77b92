import type { Account } from '../../model/post';
import type { JsonObject } from './values';

/** What the files beside an input say about its records. */
export interface Companions {
  /** The account whose archive this is. */
  owner?: Account;
  /** The full texts of an archive's long posts, by the second of their posting. */
  notes?: ReadonlyMap<number, JsonObject[]>;
  /** The users, tweets and places that the records refer to, in the shape of API v2's `includes`. */
  includes?: JsonObject;
}
