import type { Row, Traversal } from '../../model/traversal';
import { clockIntervals } from '../../model/time/intervals';
import { iso } from '../../model/time/iso';
import { HOUR } from '../../model/time/units';
import { askedSchedule } from '../../scope/games';
import type { QuestionContext } from '../../scope/context';
import { timeSpan } from '../time/counts';

export const SENTIMENT_GROUPINGS = ['hour', 'game', 'team', 'hashtag'] as const;
export type GroupingName = (typeof SENTIMENT_GROUPINGS)[number];

export interface Grouping {
  traversal: Partial<Traversal>;
  /** The name of a row's group, or undefined for one that the scope leaves out. */
  nameOf(row: Row): string | undefined;
}

export async function groupingBy(by: GroupingName | undefined, context: QuestionContext): Promise<Grouping> {
  if (by === undefined) return { traversal: {}, nameOf: () => '' };
  if (by === 'hashtag') return { traversal: { by: [by] }, nameOf: (row) => String(row[by]) };
  await context.warnOfMissing('createdAt', `the ${by}s`);
  if (by === 'hour') {
    const { origin } = clockIntervals(HOUR, context.zone, (await timeSpan(context))?.first ?? 0);
    return {
      traversal: { where: [{ field: 'createdAt', is: 'present' }], by: ['slot'], slots: { origin, length: HOUR } },
      nameOf: ({ slot }) => iso(origin + Number(slot) * HOUR),
    };
  }
  const { games, teams } = await askedSchedule(context);
  const names = new Set(by === 'game' ? games.map(({ id }) => id) : teams.map(({ name }) => name));
  const where = [{ field: 'game', is: 'in', values: games.map(({ id }) => id) } as const];
  return {
    traversal: { where, by: [by] },
    nameOf: (row) => (names.has(String(row[by])) ? String(row[by]) : undefined),
  };
}
