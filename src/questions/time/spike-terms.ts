import type { Burst } from '../../analysis/spikes/find-bursts';
import { newSubjectAt } from '../../analysis/spikes/new-subject';
import { tellingTerms } from '../../analysis/spikes/telling-terms';
import { TermTimeline, termsIn } from '../../analysis/spikes/term-counts';
import type { Condition } from '../../model/traversal';
import { mergedRanges } from '../../model/time/ranges';
import { SECOND } from '../../model/time/units';
import type { QuestionContext } from '../../scope/context';

const LEAST_SECONDS_BEFORE = 240;
const COUNTING = {
  slots: { origin: 0, length: SECOND },
  measures: { tweets: { take: 'count' } },
  order: ['slot'],
} as const;

interface Stretch {
  /** In seconds. */
  to: number;
  all: TermTimeline;
  /** Each wording once, so that a wave of retweets is no new subject. */
  fresh: TermTimeline;
  wordings: Set<string>;
}

const comparedFrom = ({ start, end }: Burst): number => start - Math.max(LEAST_SECONDS_BEFORE, end - start);

function note({ all, fresh, wordings }: Stretch, slot: number, text: string, tweets: number): void {
  const terms = [...termsIn(text)];
  const wording = terms.join(' ');
  all.at(slot).addTweets(terms, tweets);
  if (wordings.size < wordings.add(wording).size) fresh.at(slot).addTweets(terms, 1);
}

/** The terms of each range in turn, so that only one range's are in memory. Tweets with no text have their hashtags. */
async function* stretches(context: QuestionContext, ranges: { from: number; to: number }[]): AsyncGenerator<Stretch> {
  const instants = ranges.map(({ from, to }) => ({ from: from * SECOND, to: to * SECOND }));
  const where: Condition[] = [{ field: 'createdAt', is: 'within', ranges: instants }];
  const hasText = (await context.count([{ field: 'text', is: 'present' }])) > 0;
  const totals = hasText
    ? []
    : await context.traverse<{ slot: number; tweets: number }>({ ...COUNTING, where, by: ['slot'] });
  const tweetsAt = new Map(totals.map(({ slot, tweets }) => [slot, tweets]));
  const ends = ranges.map(({ to }) => to);
  const next = (): Stretch => ({
    to: ends.shift() ?? Infinity,
    all: new TermTimeline(),
    fresh: new TermTimeline(),
    wordings: new Set(),
  });

  let stretch = next();
  type Counted = { slot: number; tweets: number; text?: string | null; hashtag?: string };
  for await (const rows of context.scan<Counted>({ ...COUNTING, where, by: ['slot', hasText ? 'text' : 'hashtag'] })) {
    for (const { slot, tweets, text, hashtag } of rows) {
      for (; slot >= stretch.to; stretch = next()) yield stretch;
      if (hasText) note(stretch, slot, text ?? '', tweets);
      else stretch.all.at(slot).add(`#${hashtag}`, tweets);
      if (!hasText) stretch.all.at(slot).tweets = tweetsAt.get(slot) ?? 0;
    }
  }
  for (; stretch.to < Infinity; stretch = next()) yield stretch;
}

function parted(burst: Burst, fresh: TermTimeline): Burst[] {
  const second = burst.partedAt && newSubjectAt(fresh, burst.start, burst.end);
  const [first, rest] = (second !== undefined && burst.partedAt?.(second)) || [burst];
  return rest ? [first, ...parted(rest, fresh)] : [first];
}

/** The bursts with their telling terms, parted where the subject changes. */
export async function withTerms(
  context: QuestionContext,
  bursts: readonly Burst[],
): Promise<(Burst & { terms: string[] })[]> {
  const labelled: (Burst & { terms: string[] })[] = [];
  if (bursts.length === 0) return labelled;
  let done = 0;
  for await (const { to, all, fresh } of stretches(
    context,
    mergedRanges(bursts.map((burst) => ({ from: comparedFrom(burst), to: burst.end }))),
  )) {
    for (; done < bursts.length && bursts[done].end <= to; done++) {
      for (const burst of parted(bursts[done], fresh)) {
        const terms = tellingTerms(all.between(burst.start, burst.end), all.between(comparedFrom(burst), burst.start));
        labelled.push({ ...burst, terms });
      }
    }
  }
  return labelled;
}
