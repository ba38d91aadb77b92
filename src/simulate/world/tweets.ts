import type { Account } from './accounts';
import { type Act, Crowd } from './crowd';
import { HashtagSupply } from './hashtags';
import { type Moment, momentsOf } from './moments';
import { CITY_REACH } from './places';
import { Planter } from './planted-groups';
import { Random } from './random';
import type { Season } from './season';
import type { SimulatedTweet } from './tweet';
import { wavesOf } from './waves';
import { wordsOf } from './wording';

const SNOWFLAKE_EPOCH = 1_288_834_974_657;
/** Ordinary tweets get their ids from the first half of the machines, and planted ones from the second. */
const MACHINES = 512;
const LOCATED_SHARE = 0.04;

/** Snowflake ids: the time, then ten bits for the machine and twelve that count the tweets of one millisecond. */
function snowflakes(firstMachine: number, random: Random): (at: number) => string {
  let latest = 0;
  let low = 0;
  return (at) => {
    low = at === latest ? low + 1 : (firstMachine + random.below(MACHINES)) << 12;
    latest = at;
    return String((BigInt(at - SNOWFLAKE_EPOCH) << 22n) + BigInt(low));
  };
}

function positionOf({ role, home }: Account, random: Random): SimulatedTweet['position'] {
  if (role !== 'fan' || !random.chance(LOCATED_SHARE)) return undefined;
  const near = (degrees: number): number => Number((degrees + random.between(-CITY_REACH, CITY_REACH)).toFixed(5));
  return { lat: near(home.lat), lon: near(home.lon), place: home };
}

function retweet(id: string, at: number, author: Account, tweet: SimulatedTweet): SimulatedTweet {
  return {
    id,
    at,
    author,
    text: `RT @${tweet.author.handle}: ${tweet.text}`,
    lang: tweet.lang,
    hashtags: tweet.hashtags,
    mentions: [tweet.author, ...tweet.mentions],
    reference: { kind: 'retweet', tweet },
    conversationId: id,
    likes: 0,
    retweets: tweet.retweets,
    impressions: 0,
    position: undefined,
  };
}

function ownTweet(id: string, moment: Moment, act: Act, hashtags: string[], random: Random): SimulatedTweet {
  const { author, club, reference, mentioned } = act;
  const parent = reference?.kind === 'reply' ? reference.tweet : undefined;
  let text = wordsOf(author, club, moment, reference !== undefined, random);
  if (parent) text = `@${parent.author.handle} ${text}`;
  if (mentioned) text += ` @${mentioned.handle}`;
  for (const hashtag of hashtags) text += ` #${hashtag}`;
  const impressions = Math.round(5 + (author.followers * (moment.wave.goal ? 0.15 : 0.05)) / random.fraction() ** 0.6);
  const likes = Math.floor(impressions * random.between(0, 0.05));
  return {
    id,
    at: moment.at,
    author,
    text,
    lang: author.home.lang,
    hashtags,
    mentions: [parent?.author, mentioned].filter((account) => account !== undefined),
    reference,
    conversationId: parent?.conversationId ?? id,
    likes,
    retweets: Math.floor(likes * random.between(0, 0.4)),
    impressions,
    position: positionOf(author, random),
  };
}

/** The season's tweets in time order, the same on every call. */
export function* tweetsOf(season: Season): Generator<SimulatedTweet> {
  const random = new Random(~season.seed);
  const crowd = new Crowd(season, random);
  const supply = new HashtagSupply(season, random);
  const idAt = snowflakes(0, random);
  const planter = new Planter(season);
  const plantedIdAt = snowflakes(MACHINES, new Random(season.seed));
  function* plantedBefore(time: number): Generator<SimulatedTweet> {
    for (let next = planter.takeBefore(time); next; next = planter.takeBefore(time)) {
      yield retweet(plantedIdAt(next.at), next.at, next.author, next.tweet);
    }
  }

  for (const moment of momentsOf(wavesOf(season), season.tweets, random)) {
    if (season.plantedGroups > 0) yield* plantedBefore(moment.at);
    const id = idAt(moment.at);
    const act = crowd.act(moment, !supply.isPayingOff);
    const tweet =
      act.reference?.kind === 'retweet'
        ? retweet(id, moment.at, act.author, act.reference.tweet)
        : ownTweet(id, moment, act, supply.choose(act.club, moment.wave.game), random);
    supply.record(tweet.hashtags);
    crowd.see(tweet);
    planter.see(tweet);
    yield tweet;
  }
  yield* plantedBefore(Infinity);
}
