// Simulated weeks of retweets that share no code with `tweetgraph generate`. Here a tweet is posted and each follower
// decides whether and when to pass it on. Each world changes one thing that could mislead a model of chance.
const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;

const PLAIN = {
  accounts: 5000,
  sources: 12,
  tweets: 700,
  /** How many sources an account follows, at most. */
  follows: 2,
  /** The chance that the least keen follower retweets an ordinary tweet. Keenness has a Pareto tail. */
  keenness: 0.008,
  tail: 1.4,
  viralShare: 0.02,
  /** Delays are log-normal. `speedSpread` is how much they differ from one account to another. */
  medianDelay: 4 * MINUTE,
  delaySpread: 1.5,
  speedSpread: 0,
  longestDelay: Infinity,
  /** With sittings, accounts retweet only when they come online, all at once. */
  sittingsADay: 0,
  timeZones: false,
  namesSources: true,
  groupSizes: [4, 8, 15, 25],
  pushes: 12,
  missRate: 0.25,
  jitter: 45 * SECOND,
  /** `later`: ordinary tweets, hours on. `burst`: the same, as they come out. `client`: an account with no followers. */
  target: 'later',
};

const WITHIN_A_MINUTE = { longestDelay: MINUTE };
const NO_AUTHORS = { namesSources: false };
const SMALL_AUDIENCES = {
  accounts: 2500,
  sources: 200,
  follows: 4,
  tweets: 2000,
  keenness: 0.05,
  medianDelay: 90 * SECOND,
};
const EQUALLY_KEEN = {
  accounts: 450,
  sources: 3,
  follows: 1,
  tweets: 60,
  keenness: 0.5,
  tail: Infinity,
  viralShare: 0,
};

/** A collection of suspected accounts: one ring, which misses nothing, and about 5,000 other retweets. */
const MOSTLY_A_RING = {
  accounts: 2000,
  sources: 20,
  keenness: 0.005,
  pushes: 100,
  missRate: 0,
  jitter: 20 * SECOND,
};

const WORLDS = {
  'fan bases': {},
  'very heavy tail of activity': { tail: 0.9, keenness: 0.003 },
  'some fans always quick': { speedSpread: 2, delaySpread: 0.5 },
  'all fans within a minute, no authors': { ...WITHIN_A_MINUTE, ...NO_AUTHORS },
  'equally keen fans within a minute': { ...EQUALLY_KEEN, ...WITHIN_A_MINUTE, groupSizes: [4, 8, 15] },
  'clubs of 40 within a minute': { accounts: 1500, sources: 40, follows: 1, keenness: 0.05, ...WITHIN_A_MINUTE },
  'many small audiences, no authors': { ...SMALL_AUDIENCES, ...NO_AUTHORS },
  'retweeting in sittings': { sittingsADay: 4, accounts: 1500, tweets: 1500, keenness: 0.02 },
  'time zones': { timeZones: true, keenness: 0.02 },
  'groups boost a client': { target: 'client' },
  'groups hide in bursts': { target: 'burst' },
  'groups hide in one-minute bursts': { target: 'burst', medianDelay: 30 * SECOND, delaySpread: 1 },
  'groups miss half': { missRate: 0.5, pushes: 20 },
  'groups push six tweets': { pushes: 6, missRate: 0.2 },
  'groups of two and three': { groupSizes: [2, 2, 3, 3], pushes: 15 },
  'groups of 60 and 120': { groupSizes: [60, 120] },
  'mostly one ring of 120': { ...MOSTLY_A_RING, groupSizes: [120] },
  'mostly one ring of 300': { ...MOSTLY_A_RING, groupSizes: [300] },
  'groups spread over two minutes': { jitter: 2 * MINUTE },
};

/** Park and Miller's generator, and the draws that are made from it. */
function drawsFrom(seed) {
  let state = 1 + seed * 7919;
  const fraction = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const below = (count) => Math.floor(fraction() * count);
  const normal = () => Math.sqrt(-2 * Math.log(fraction())) * Math.cos(2 * Math.PI * fraction());
  return { fraction, below, normal };
}

function populationOf(world, { fraction, below, normal }) {
  const followers = Array.from({ length: world.sources }, () => []);
  for (let id = 0; id < world.accounts; id++) {
    const sittings = Array.from({ length: 8 * world.sittingsADay }, () => fraction() * (WEEK + DAY));
    const account = {
      id,
      keenness: world.keenness * fraction() ** (-1 / world.tail),
      slowness: Math.exp(world.speedSpread * normal()),
      wakesAt: below(3) * 8 * HOUR,
      sittings: sittings.sort((one, other) => one - other),
    };
    const followed = Array.from({ length: 1 + below(world.follows) }, () =>
      Math.floor(fraction() ** 1.5 * world.sources),
    );
    for (const source of new Set(followed)) followers[source].push(account);
  }
  return followers;
}

/** When a follower gets round to a tweet, or undefined if never. */
function reactionTime(world, account, postedAt, { fraction, normal }) {
  if (world.sittingsADay > 0) {
    const sitting = account.sittings.find((start) => start > postedAt);
    return sitting === undefined ? undefined : sitting + fraction() * 3 * MINUTE;
  }
  if (world.longestDelay < Infinity) return postedAt + fraction() * world.longestDelay;
  const time = postedAt + world.medianDelay * account.slowness * Math.exp(world.delaySpread * normal());
  const isAsleep = world.timeZones && (time + DAY - account.wakesAt) % DAY > 9 * HOUR;
  return isAsleep ? undefined : time;
}

function plantGroup(world, members, tweets, draws, retweet) {
  const { fraction, below } = draws;
  const client = world.sources + members[0];
  const targets = new Set();
  while (targets.size < world.pushes) {
    const ownTweet = { id: tweets.length + members[0] * world.pushes + targets.size, source: client };
    targets.add(world.target === 'client' ? { ...ownTweet, at: fraction() * WEEK } : tweets[below(tweets.length)]);
  }
  for (const tweet of targets) {
    const start = tweet.at + fraction() * (world.target === 'later' ? 6 * HOUR : MINUTE);
    for (const member of members) {
      if (fraction() >= world.missRate) retweet(member, tweet, start + fraction() * world.jitter);
    }
  }
}

/** Retweets as `{ account, tweet, source, time }`, all numbers, and the set of the planted accounts. */
function simulate(changes, seed, plants) {
  const world = { ...PLAIN, ...changes };
  const draws = drawsFrom(seed);
  const { fraction, below, normal } = draws;
  const followers = populationOf(world, draws);
  // An account retweets a tweet once. A planted retweet takes the place of an ordinary one.
  const retweets = new Map();
  const retweet = (account, { id, source }, time) =>
    retweets.set(id * world.accounts + account, {
      account,
      tweet: id,
      source: world.namesSources ? source : -1,
      time: Math.floor(time / SECOND) * SECOND,
    });

  const tweets = Array.from({ length: world.tweets }, (_unset, id) => ({
    id,
    source: below(world.sources),
    at: fraction() * WEEK,
  }));
  for (const tweet of tweets) {
    const isViral = fraction() < world.viralShare;
    const appeal = world.tail === Infinity ? 1 : Math.exp(normal());
    const reached = isViral ? new Set(followers.flat()) : followers[tweet.source];
    for (const account of reached) {
      if (fraction() > account.keenness * (isViral && world.sources < 100 ? 6 : appeal)) continue;
      const time = reactionTime(world, account, tweet.at, draws);
      if (time !== undefined) retweet(account.id, tweet, time);
    }
  }

  const planted = new Set();
  for (const size of plants ? world.groupSizes : []) {
    const before = planted.size;
    while (planted.size < before + size) planted.add(below(world.accounts));
    plantGroup(world, [...planted].slice(before), tweets, draws, retweet);
  }
  return { retweets: [...retweets.values()], planted };
}

/** Those retweets in the form that the analysis takes. */
function actionListOf(retweets) {
  const numbers = new Map([...new Set(retweets.map(({ tweet }) => tweet))].map((tweet, number) => [tweet, number]));
  const sources = new Int32Array(numbers.size);
  for (const { tweet, source } of retweets) sources[numbers.get(tweet)] = source;
  return {
    accountCount: 1 + retweets.reduce((most, { account }) => Math.max(most, account), 0),
    accounts: Int32Array.from(retweets, ({ account }) => account),
    objects: Int32Array.from(retweets, ({ tweet }) => numbers.get(tweet)),
    times: Float64Array.from(retweets, ({ time }) => time),
    sources,
    isReaction: new Uint8Array(numbers.size).fill(1),
  };
}

module.exports = { WORLDS, simulate, actionListOf };
