import type { Game } from '../../read/fixture';
import { counted } from '../../text/wording';
import { iso } from '../../time/iso';
import { HOUR, MINUTE } from '../../time/units';
import type { Inquiry } from '../inquiry';
import { countBySlot } from '../time/counts';
import { aroundGame } from './markers';

/** No two time zones' clocks, as people mistake them, differ by more. */
export const MOST_HOURS_OFF = 14;
const OPENING = 15 * MINUTE;
const EVIDENCE = {
  leastTweets: 50,
  /** Shifts that hold this share of the best one's tweets fit about as well. */
  asGood: 0.75,
  /** A shift does not fit, however many tweets it holds, if its first 45 minutes have under this share of them. */
  silent: 0.02,
  /** The part of the stated game that a shift gives up must be this quiet beside the shifted game. */
  quiet: 0.5,
};

/** Says so if the tweets with a game's markers fit it far better when it is moved by whole hours. */
export async function kickOffProblem(
  inquiry: Inquiry,
  game: Game,
  games: readonly Game[],
): Promise<string | undefined> {
  const { start, end } = game;
  const reach = MOST_HOURS_OFF * HOUR;
  const minutes = await countBySlot(await aroundGame(inquiry, game, reach + OPENING, reach), MINUTE, start);
  const between = (from: number, to: number): number =>
    minutes.reduce((sum, { slot, tweets }) => (slot * MINUTE >= from && slot * MINUTE < to ? sum + tweets : sum), 0);

  const length = end - start;
  const sharesTeam = (other: Game): boolean =>
    other !== game && [other.home, other.away].some((team) => [game.home, game.away].includes(team));
  const others = games.filter(sharesTeam);
  const shifts = Array.from({ length: 2 * MOST_HOURS_OFF + 1 }, (_unset, i) => (i - MOST_HOURS_OFF) * HOUR)
    .filter((shift) => shift === 0 || !others.some((other) => other.start < end + shift && other.end > start + shift))
    .map((shift) => ({
      shift,
      tweets: between(shift, shift + length),
      rise: between(shift, shift + OPENING) - between(shift - OPENING, shift),
    }));
  const most = Math.max(...shifts.map(({ tweets }) => tweets));
  const opensInSilence = (shift: number): boolean => between(shift, shift + 3 * OPENING) < EVIDENCE.silent * most;
  const fitting = shifts.filter(({ shift, tweets }) => tweets >= EVIDENCE.asGood * most && !opensInSilence(shift));
  if (most < EVIDENCE.leastTweets || fitting.length === 0 || fitting.some(({ shift }) => shift === 0)) return undefined;

  // A collection that stops early fits several shifts. The tweets rise at the true kick-off.
  const { shift, tweets } = fitting.reduce((best, other) => (other.rise > best.rise ? other : best));
  const [from, to] = shift > 0 ? [0, Math.min(shift, length)] : [Math.max(0, length + shift), length];
  if (between(from, to) / (to - from) > (EVIDENCE.quiet * tweets) / length) return undefined;
  return (
    `The kick-off looks ${counted(Math.abs(shift) / HOUR, 'hour')} off: the tweets fit ${iso(start + shift)}, which gives the game ` +
    `${counted(tweets, 'tweet')} instead of ${between(0, length)}. Check the time zones, and --input-tz.`
  );
}
