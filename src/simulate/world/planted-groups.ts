import { MINUTE, SECOND } from '../../model/time/units';
import { type Account, accountAt, RANKS } from './accounts';
import { Random } from './random';
import type { Season } from './season';
import type { SimulatedTweet } from './tweet';

const SIZES = { least: 4, most: 20 };
const PUSHES = { least: 8, most: 20 };
const MISS_RATE = 0.25;
/** A group starts at most this long after a tweet is posted, and its members follow within `SPREAD`. */
const LONGEST_WAIT = 30 * MINUTE;
const SPREAD = 45 * SECOND;
/** Members are among their club's busier fans, so they also tweet as everybody else does. */
const FANS_TO_DRAW_FROM = 1000;
const POSTING_EXPONENT = 0.6;

export const MOST_PLANTED_GROUPS = 200;

/** Fans who retweet the same tweets at the same moments. */
export interface PlantedGroup {
  members: Account[];
  /** For each tweet that it pushes, the place in the season from which the next original tweet is taken. */
  places: number[];
}

export interface PlantedRetweet {
  at: number;
  author: Account;
  tweet: SimulatedTweet;
}

/** The groups have their own random numbers, so that the other tweets are the same with them and without. */
const randomFor = ({ seed }: Season, use: number): Random => new Random(seed ^ (0x5eed0000 + use));

export function plantedGroupsOf(season: Season): PlantedGroup[] {
  const random = randomFor(season, 0);
  const countIn = ({ least, most }: { least: number; most: number }): number => least + random.below(most - least + 1);
  const fans = Math.max(FANS_TO_DRAW_FROM, season.plantedGroups * SIZES.most);
  const taken = new Set<string>();
  return Array.from({ length: season.plantedGroups }, () => {
    const size = countIn(SIZES);
    const members: Account[] = [];
    while (members.length < size) {
      const fan = accountAt(random.pick(season.clubs), RANKS.firstFan + random.heavyTailed(fans, POSTING_EXPONENT));
      if (!taken.has(fan.id)) members.push(fan);
      taken.add(fan.id);
    }
    return { members, places: Array.from({ length: countIn(PUSHES) }, () => random.below(season.tweets)) };
  });
}

/** Watches the ordinary tweets go by, and schedules the groups' retweets of some of them. */
export class Planter {
  private readonly random: Random;
  /** Both lists have their next item last. */
  private readonly pushes: { place: number; members: Account[] }[];
  private readonly scheduled: PlantedRetweet[] = [];
  private seen = 0;

  constructor(season: Season) {
    this.random = randomFor(season, 1);
    this.pushes = plantedGroupsOf(season)
      .flatMap(({ members, places }) => places.map((place) => ({ place, members })))
      .sort((one, other) => other.place - one.place);
  }

  see(tweet: SimulatedTweet): void {
    const push = this.pushes.at(-1);
    this.seen++;
    if (!push || push.place >= this.seen || tweet.reference) return;
    this.pushes.pop();
    const start = tweet.at + this.random.between(SECOND, LONGEST_WAIT);
    for (const author of push.members) {
      if (author.id === tweet.author.id || this.random.chance(MISS_RATE)) continue;
      this.scheduled.push({ at: Math.round(start + this.random.between(0, SPREAD)), author, tweet });
    }
    this.scheduled.sort((one, other) => other.at - one.at);
  }

  /** Takes the next retweet, if it is due before that time. */
  takeBefore(time: number): PlantedRetweet | undefined {
    const next = this.scheduled.at(-1);
    return next && next.at < time ? this.scheduled.pop() : undefined;
  }
}
