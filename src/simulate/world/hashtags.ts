import type { Club } from './clubs';
import type { Random } from './random';
import type { Season, SimulatedGame } from './season';

const COMMON = 'matchday football VAR awaydays limbs FantasyLeague derby scenes titlerace refwatch'.split(' ');
const OPENINGS = `Super Classic Proper Always Never Sunday Saturday Lucky Pure Total Vintage Massive Typical Early Late
  Magic Mighty Noisy Rainy Sunny Northern Southern Golden Retro Daily Epic Honest Loyal Local`.split(/\s+/);
const ENDINGS = `Football Pies Scarves Terrace Tactics Banter Drama Passion Nerves Chants Keeper Striker Winger Gaffer
  Academy Kit Trip Pint Stats Memories Legends Rivals Points Form Volley Header Tackle Corner Pitch Stand Roar`.split(
  /\s+/,
);

const MOST_IN_A_TWEET = 4;
/** The vocabulary is complete by this share of the tweets. */
const COINING_ENDS = 0.9;

function unofficialHashtag(rank: number): string {
  if (rank < COMMON.length) return COMMON[rank];
  const lap = Math.floor(rank / (OPENINGS.length * ENDINGS.length));
  return OPENINGS[rank % OPENINGS.length] + ENDINGS[rank % ENDINGS.length] + (lap || '');
}

const footballHashtags = ({ clubs, games }: Season): string[] => [
  ...clubs.map((club) => club.hashtag),
  ...clubs.map((club) => club.chant),
  ...games.map((game) => game.hashtag),
];

const unofficialCount = (season: Season): number =>
  Math.max(COMMON.length, season.hashtags - footballHashtags(season).length);

/** Every hashtag that the season's tweets can carry. */
export const vocabularyOf = (season: Season): string[] => [
  ...footballHashtags(season),
  ...Array.from({ length: unofficialCount(season) }, (_, rank) => unofficialHashtag(rank)),
];

/** Hands out hashtags so that the season ends with its planned vocabulary and its planned number of uses. */
export class HashtagSupply {
  private readonly unofficial: number;
  private coined = 0;
  private tweets = 0;
  private links = 0;

  constructor(
    private readonly season: Season,
    private readonly random: Random,
  ) {
    this.unofficial = unofficialCount(season);
  }

  /** The last few tweets pay off what is owed. They cannot be retweets, whose hashtags are not theirs to choose. */
  get isPayingOff(): boolean {
    return this.season.tweets - this.tweets <= Math.min(50, Math.ceil(this.season.tweets / 20));
  }

  /** To be called once for every tweet. */
  record(hashtags: string[]): void {
    this.tweets++;
    this.links += hashtags.length;
  }

  choose(club: Club, game: SimulatedGame | undefined): string[] {
    const { season, random } = this;
    const owed = (season.hashtagLinks * (this.tweets + 1)) / season.tweets - this.links;
    const wanted = this.isPayingOff ? owed : random.between(0.4, 2.3) + owed / 8;
    const count = Math.min(MOST_IN_A_TWEET, Math.round(wanted));
    const chosen: string[] = [];
    while (chosen.length < count) {
      const hashtag = random.chance(chosen.length === 0 ? 0.9 : 0.45) ? this.loyal(club, game) : this.casual();
      if (!chosen.includes(hashtag)) chosen.push(hashtag);
    }
    return chosen;
  }

  private loyal(club: Club, game: SimulatedGame | undefined): string {
    if (game && this.random.chance(0.3)) return game.hashtag;
    return this.random.chance(0.85) ? club.hashtag : club.chant;
  }

  private casual(): string {
    const progress = Math.min(1, this.tweets / (this.season.tweets * COINING_ENDS));
    if (this.coined < this.unofficial * progress) return unofficialHashtag(this.coined++);
    return unofficialHashtag(this.random.heavyTailed(Math.max(COMMON.length, this.coined), 1.1));
  }
}
