import { type Account, accountAt, RANKS } from './accounts';
import type { Club } from './clubs';
import { Fanbase } from './fanbase';
import type { Moment } from './moments';
import type { Random } from './random';
import type { Season, SimulatedGoal } from './season';
import type { SimulatedTweet } from './tweet';
import { opponentOf, playerInMind } from './wording';

const FANS_PER_TWEET = 0.4;
const CHANCES = {
  retweet: 0.36,
  reply: 0.15,
  quote: 0.04,
  answerBack: 0.06,
  mention: 0.35,
  /** Of turning to another club's accounts. Reporters and the busiest fans are the bridges between clubs. */
  crossing: 0.02,
  bridgeCrossing: 0.2,
  cheeringScorer: 0.75,
};
const LAST_BRIDGE_RANK = RANKS.firstFan + 1;

/** Who writes a tweet, on which side, and to whom. */
export interface Act {
  author: Account;
  club: Club;
  reference?: SimulatedTweet['reference'];
  mentioned?: Account;
}

/** Decides who talks to whom. Fans keep mostly to their own club, which is what gives the network its communities. */
export class Crowd {
  private readonly fanbases: Fanbase[];
  private readonly announced = new Set<SimulatedGoal>();

  constructor(
    private readonly season: Season,
    private readonly random: Random,
  ) {
    const fansPerWeight = (season.tweets * FANS_PER_TWEET) / season.clubs.reduce((sum, { weight }) => sum + weight, 0);
    this.fanbases = season.clubs.map((club) => new Fanbase(club, 5 + Math.round(fansPerWeight * club.weight), random));
  }

  see(tweet: SimulatedTweet): void {
    if (tweet.reference?.kind !== 'retweet') this.fanbases[tweet.author.club.index].see(tweet);
  }

  act(moment: Moment, mayRetweet: boolean): Act {
    const { random } = this;
    const { goal } = moment.wave;
    if (goal && !this.announced.has(goal)) {
      this.announced.add(goal);
      const mentioned = playerInMind(goal.club, moment, random);
      return { author: accountAt(goal.club, RANKS.club), club: goal.club, mentioned };
    }
    const club = this.side(moment);
    const answer = random.chance(CHANCES.answerBack) ? this.answerBack(club) : undefined;
    if (answer) return answer;

    const author = this.fanbases[club.index].author();
    const audience = this.audience(author, moment);
    const kind = this.referenceKind(mayRetweet);
    const tweet = kind && audience.noticedTweet();
    if (tweet && tweet.author.id !== author.id) return { author, club, reference: { kind, tweet } };
    if (!random.chance(CHANCES.mention)) return { author, club };
    const mentioned =
      goal?.club === club && random.chance(0.5) ? playerInMind(club, moment, random) : audience.notable();
    return mentioned.id === author.id ? { author, club } : { author, club, mentioned };
  }

  private side({ wave: { game, goal } }: Moment): Club {
    if (!game) return this.random.pickWeighted(this.season.clubs);
    if (goal) return this.random.chance(CHANCES.cheeringScorer) ? goal.club : opponentOf(goal.club, game);
    return this.random.pickWeighted([game.home, game.away]);
  }

  /** Someone who was replied to replies in turn, which makes the pair mutual. */
  private answerBack(club: Club): Act | undefined {
    const tweet = this.fanbases[club.index].recentReply();
    const author = tweet?.reference?.tweet.author;
    if (!tweet || author?.role !== 'fan' || author.club !== club) return undefined;
    return { author, club, reference: { kind: 'reply', tweet } };
  }

  private audience({ club, rank, role }: Account, { wave: { game } }: Moment): Fanbase {
    const isBridge = role === 'reporter' || (role === 'fan' && rank <= LAST_BRIDGE_RANK);
    if (!this.random.chance(isBridge ? CHANCES.bridgeCrossing : CHANCES.crossing)) return this.fanbases[club.index];
    const other = game && this.random.chance(0.7) ? opponentOf(club, game) : this.random.pick(this.season.clubs);
    return this.fanbases[other.index];
  }

  private referenceKind(mayRetweet: boolean): 'retweet' | 'reply' | 'quote' | undefined {
    let draw = this.random.fraction();
    if (draw < CHANCES.retweet) return mayRetweet ? 'retweet' : undefined;
    draw -= CHANCES.retweet;
    if (draw < CHANCES.reply) return 'reply';
    draw -= CHANCES.reply;
    return draw < CHANCES.quote ? 'quote' : undefined;
  }
}
