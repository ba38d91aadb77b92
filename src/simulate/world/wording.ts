import { type Account, accountAt, RANKS } from './accounts';
import type { Club } from './clubs';
import type { Moment } from './moments';
import { AFTERTHOUGHTS, ANSWERS, EMOJI, FAN_PHRASES, FOREIGN_PHRASES, type Mood, PRESS_PHRASES } from './phrases';
import type { Random } from './random';
import type { SimulatedGame } from './season';

const PLAYERS = RANKS.firstFan - RANKS.firstPlayer;

export const opponentOf = (club: Club, { home, away }: SimulatedGame): Club => (club === home ? away : home);

const goalsOf = (club: Club, { goals }: SimulatedGame, until: number): number =>
  goals.reduce((sum, goal) => sum + Number(goal.club === club && goal.at <= until), 0);

/** The scorer when there has just been a goal, and otherwise one of the club's players. */
export function playerInMind(club: Club, { wave: { goal } }: Moment, random: Random): Account {
  if (goal) return accountAt(goal.club, RANKS.firstPlayer + ((goal.at / 1000) % PLAYERS));
  return accountAt(club, RANKS.firstPlayer + random.heavyTailed(PLAYERS, 1.2));
}

function moodOf(club: Club, { at, wave: { game, goal } }: Moment, random: Random): Mood {
  if (goal) return goal.club === club ? 'glad' : 'sad';
  const lead = game ? goalsOf(club, game, at) - goalsOf(opponentOf(club, game), game, at) : 0;
  return random.chance(0.56 + 0.3 * Math.sign(lead)) ? 'glad' : 'sad';
}

function phrasesFor({ role, home: { lang } }: Account, { wave: { occasion } }: Moment, mood: Mood): string[] {
  if (role !== 'fan') return PRESS_PHRASES[occasion];
  if (lang === 'en') return FAN_PHRASES[occasion][mood];
  return FOREIGN_PHRASES[lang][occasion === 'goal' ? 'goal' : 'other'][mood];
}

/** What the author says at that moment, on the side of `club`, with no handles or hashtags. */
export function wordsOf(author: Account, club: Club, moment: Moment, isAnswer: boolean, random: Random): string {
  const { game } = moment.wave;
  const mood = moodOf(club, moment, random);
  const fill = (blank: string): string => {
    if (blank === '{player}') return playerInMind(club, moment, random).name.split(' ')[1];
    if (blank === '{nickname}') return club.nickname;
    if (blank === '{us}' || !game) return club.town;
    if (blank === '{them}') return opponentOf(club, game).town;
    return `${goalsOf(game.home, game, moment.at)}-${goalsOf(game.away, game, moment.at)}`;
  };
  let words = random.pick(phrasesFor(author, moment, mood)).replace(/\{\w+\}/g, fill);
  if (author.role !== 'fan') return words;
  if (author.home.lang === 'en') {
    if (isAnswer) words = `${random.pick(ANSWERS[mood])} ${words}`;
    else if (random.chance(0.3)) words += `${words.endsWith('!') ? '' : '.'} ${random.pick(AFTERTHOUGHTS)}`;
  }
  return random.chance(0.25) ? `${words} ${random.pick(EMOJI[mood])}` : words;
}
