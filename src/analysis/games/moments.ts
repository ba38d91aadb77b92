import type { Game } from '../../model/fixture';

/** Something known to have happened at an instant. */
export interface Moment {
  at: number;
  label: string;
  kind: 'goal' | 'break' | 'event';
}

/** A game's kick-off, goals, half-time and end, in order. */
export function momentsOf({ home, away, start, end, halfTimeStart, halfTimeEnd, goals = [] }: Game): Moment[] {
  const breaks = { 'Kick-off': start, 'Half-time': halfTimeStart, 'Second half': halfTimeEnd, 'Full-time': end };
  const scored = (team: string, upTo: number): number =>
    goals.slice(0, upTo + 1).filter((goal) => goal.team === team).length;
  return [
    ...Object.entries(breaks).flatMap(([label, at]): Moment[] =>
      at === undefined ? [] : [{ at, label, kind: 'break' }],
    ),
    ...goals.map(({ at, team }, i): Moment => ({
      at,
      label: `Goal: ${team} (${scored(home, i)}-${scored(away, i)})`,
      kind: 'goal',
    })),
  ].sort((a, b) => a.at - b.at);
}

/** The result as `2-1`, if the fixtures state it or time the goals. */
export function scoreOf({ home, away, score, goals }: Game): string | null {
  const sides = score ?? (goals && [home, away].map((team) => goals.filter((goal) => goal.team === team).length));
  return sides?.join('-') ?? null;
}
