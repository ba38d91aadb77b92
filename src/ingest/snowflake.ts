const TWITTER_EPOCH = 1288834974657;
const IDS_PER_MILLISECOND = 2 ** 22;
/** Smaller ids are the serial numbers used until November 2010, or a file's own numbering. */
const FIRST_SNOWFLAKE = 1e14;
const LAST_SNOWFLAKE = 2 ** 63;

/** When a tweet was posted, from the id alone. */
export function timeOfId(id: string | undefined): number | undefined {
  if (id === undefined || !/^[1-9]\d{14,18}$/.test(id)) return undefined;
  return Number(BigInt(id) >> 22n) + TWITTER_EPOCH;
}

/** A time known only to within `slack` either way. */
export interface RoughTime {
  at: number;
  slack: number;
}

/** The time that an id still tells after rounding has moved it by up to `error`. */
export function roughTimeOfId(id: number, error: number): RoughTime | undefined {
  if (!(id >= FIRST_SNOWFLAKE && id < LAST_SNOWFLAKE)) return undefined;
  return { at: Math.floor(id / IDS_PER_MILLISECOND) + TWITTER_EPOCH, slack: error / IDS_PER_MILLISECOND };
}
