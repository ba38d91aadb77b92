// Simulated tweets for the tests of spikes. The teams, players and sentences are made up.
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';
import { describeSpikes } from '../../src/analysis/spikes/describe';
import { TweetRate } from '../../src/analysis/spikes/rate/tweet-rate';
import { thinned, Timed, Tweet } from '../../src/analysis/spikes/text/sample';
import { tweetsFile } from '../support/collection';

export const START = Date.UTC(2021, 2, 6, 15) / 1000;

export function randomOf(seed) {
  const generator = xoroshiro128plus(seed);
  const uniform = () => unsafeUniformIntDistribution(1, 2 ** 30, generator) / 2 ** 30;
  const below = (count) => unsafeUniformIntDistribution(0, count - 1, generator);
  const poisson = (mean) => {
    let count = 0;
    for (let left = mean + Math.log(uniform()); left > 0; left += Math.log(uniform())) count++;
    return count;
  };
  return { uniform, below, poisson, pick: (items) => items[below(items.length)] };
}

/** An event's share of its height, which it reaches in 10 seconds and which then halves every 90. */
export const riseAfter = (seconds) => (seconds < 0 ? 0 : Math.min(1, seconds / 10) * 0.5 ** (seconds / 90));

// H and A stand for the teams, S for the score, P for the player. Each list is parted by bars.
const LANGUAGES = {
  en: {
    talk: "Come on H|A are sitting deep|What a pass from the keeper|H need a goal here|Still H S A|Watching H against A|A look tired|It's S and the crowd is quiet",
    goal: 'GOAL! H S A, P with the finish|GOOOAAAL|What a hit from P|P scores for us, S|H S A (P)|Yes yes yes|That is S thanks to P',
    'kick-off': 'Kick-off at H|We are under way|Come on A|Kick off, H v A',
    'half-time': 'HT: H S A|Half time and it is S|Time for a pie|Poor half from A',
    'full-time': 'FT: H S A|Full time, S|What a game|Home we go',
    'red card': 'Red card for P|P is sent off|Never a foul|Down to ten men, thanks P',
    penalty: 'Penalty to H|PENALTY|That is a soft penalty|He dived',
  },
  es: {
    talk: 'Vamos H|Qué mal juega el A|El portero no llega|Hace falta un gol del H|Sigue H S A|Viendo el H contra el A',
    goal: '¡Gooool de P! H S A|GOOOOL|Qué golazo de P|Marca P y es el S|H S A, gol de P|Vamos vamos',
    'kick-off': 'Comienza el partido|Arranca el H contra el A|Vamos A|Ya empieza',
    'half-time': 'Descanso: H S A|Final del primer tiempo, S|Qué aburrido|Al descanso con S',
    'full-time': 'Final: H S A|Terminó el partido, S|Qué partido|Se acabó, H S A',
    'red card': 'Roja para P|Expulsado P|No era falta|Qué hace P',
    penalty: 'Penalti para el H|PENAL|Eso no es penalti|Se tiró',
  },
  // A made-up language, in which only the names, the scores and the ball carry any meaning.
  xx: {
    talk: 'Vemo H|A tulka miro|Sepa lunto ⚽|Niro H S A|Kalo H mit A|Dorna A fel',
    goal: 'Zabum! H S A, P|Zabum zabum|Hela P|Tiro P na S|H S A (P)',
  },
};
const FILLERS = 'hmm wow ah eh oi ooh yo hey ugh phew aha oof'.split(' ');
const HEIGHTS = { goal: 6, 'kick-off': 1.5, 'half-time': 2, 'full-time': 4, 'red card': 3, penalty: 2.5 };

/**
 * The tweets of a match. Each event has `at`, in seconds from the first tweet, and either a `kind` with its `score` and
 * `player`, or its own `texts`. After an event with a `score`, the talk gives that score.
 */
export function simulatedMatch({
  events = [],
  minutes = 60,
  perMinute = 40,
  language = 'en',
  home = 'Velmsford',
  away = 'Port Darrow',
  score = '0-0',
  seed = 1,
  mostPerSecond = Infinity,
}) {
  const random = randomOf(seed);
  const phrases = LANGUAGES[language];
  const tweets = [];
  for (let second = 0; second < minutes * 60; second++) {
    const now = events.findLast((event) => event.at <= second && event.score)?.score ?? score;
    const write = (texts, event = {}) => {
      const words = { H: home, A: away, S: event.score ?? now, P: event.player };
      const text = random.pick(texts.split('|')).replace(/\b[HASP]\b/g, (name) => words[name]);
      const author = `fan${random.below(event.accounts ?? 1e6)}`;
      return { second: START + second, author, text: event.isCopied ? text : `${text} ${random.pick(FILLERS)}` };
    };
    const written = Array.from({ length: random.poisson(perMinute / 60) }, () => write(phrases.talk));
    for (const event of events) {
      const rate = (perMinute / 60) * (event.height ?? HEIGHTS[event.kind] ?? 5) * riseAfter(second - event.at);
      for (let left = random.poisson(rate); left > 0; left--) {
        written.splice(random.below(written.length + 1), 0, write(event.texts ?? phrases[event.kind], event));
      }
    }
    tweets.push(...written.slice(0, mostPerSecond));
  }
  return tweets;
}

/** The spikes of some simulated tweets, each with `at` in seconds from the start. */
export function spikesOf(tweets) {
  const seconds = new Map();
  for (const { second, text, author } of tweets.toSorted((a, b) => a.second - b.second)) {
    if (!seconds.has(second)) seconds.set(second, []);
    seconds.get(second).push(new Tweet(second, text, { author }));
  }
  const rate = new TweetRate([...seconds].map(([slot, list]) => ({ slot, tweets: list.length })));
  const sample = new Timed([...seconds.values()].flatMap(thinned));
  return describeSpikes(rate, rate.spikes(), sample).map((spike) => ({ ...spike, at: spike.start - START }));
}

export const timeAt = (seconds) => new Date((START + seconds) * 1000).toISOString().replace('.000', '');

export const fileOf = (tweets) =>
  tweetsFile(tweets.map(({ author, second, text }) => [author, timeAt(second - START), text]));
