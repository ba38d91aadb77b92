import type { QuestionContext } from '../../scope/context';

export interface SlotCount {
  slot: number;
  tweets: number;
}

/** Both ends are inclusive. */
export interface TimeSpan {
  first: number;
  last: number;
}

/** The tweets in each slot of time that has any, in order. Slot 0 begins at `origin`. */
export const countBySlot = (context: QuestionContext, length: number, origin = 0): Promise<SlotCount[]> =>
  context.traverse<SlotCount>({
    where: [{ field: 'createdAt', is: 'present' }],
    by: ['slot'],
    slots: { origin, length },
    measures: { tweets: { take: 'count' } },
    order: ['slot'],
  });

/** The times of the first and the last tweet, if any tweet has a time. */
export async function timeSpan(context: QuestionContext): Promise<TimeSpan | undefined> {
  const [{ first, last }] = await context.traverse<Record<string, number | null>>({
    measures: { first: { take: 'min', of: 'createdAt' }, last: { take: 'max', of: 'createdAt' } },
  });
  return first === null || last === null ? undefined : { first, last };
}
