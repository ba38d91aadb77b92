import type { Row, Traversal } from '../../engines/traversal';
import { clockIntervals } from '../../time/intervals';
import { iso } from '../../time/iso';
import { HOUR } from '../../time/units';
import { askedSchedule } from '../games/scope';
import type { Inquiry } from '../inquiry';
import { timeSpan } from '../time/counts';

export const SENTIMENT_GROUPINGS = ['hour', 'game', 'team', 'hashtag'] as const;
export type GroupingName = (typeof SENTIMENT_GROUPINGS)[number];

export interface Grouping {
  traversal: Partial<Traversal>;
  /** The name of a row's group, or undefined for one that the scope leaves out. */
  nameOf(row: Row): string | undefined;
}

export async function groupingBy(by: GroupingName | undefined, inquiry: Inquiry): Promise<Grouping> {
  if (by === undefined) return { traversal: {}, nameOf: () => '' };
  if (by === 'hashtag') return { traversal: { by: [by] }, nameOf: (row) => String(row[by]) };
  await inquiry.warnOfMissing('createdAt', `the ${by}s`);
  if (by === 'hour') {
    const { origin } = clockIntervals(HOUR, inquiry.zone, (await timeSpan(inquiry))?.first ?? 0);
    return {
      traversal: { where: [{ field: 'createdAt', is: 'present' }], by: ['slot'], slots: { origin, length: HOUR } },
      nameOf: ({ slot }) => iso(origin + Number(slot) * HOUR),
    };
  }
  const { games, teams } = await askedSchedule(inquiry);
  const names = new Set(by === 'game' ? games.map(({ id }) => id) : teams.map(({ name }) => name));
  const where = [{ field: 'game', is: 'in', values: games.map(({ id }) => id) } as const];
  return {
    traversal: { where, by: [by] },
    nameOf: (row) => (names.has(String(row[by])) ? String(row[by]) : undefined),
  };
}
