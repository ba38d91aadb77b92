// The part of an edge's tweets that the time brush and the filter of kinds leave.
import type { Narrowing } from '../../src/output/page/explore/look-ups';
import type { Clock } from '../../src/model/time/clock';
import type { Scene } from './scene';

type View = Pick<Scene, 'data' | 'network' | 'choices'>;

export function narrowingOf({ data: { time }, choices: { bins, hiddenKinds } }: View): Narrowing {
  return { from: bins && time?.starts[bins[0]], to: bins && time?.starts[bins[1]], hiddenKinds: [...hiddenKinds] };
}

/** A tweet with no time is in no period. */
export function isInPeriod({ from, to }: Narrowing, instant: number | null): boolean {
  if (from === undefined || to === undefined) return true;
  return instant !== null && instant >= from && instant < to;
}

/** An edge's activity, with a flag on what is chosen. */
export function activityOf(
  { network, choices }: View,
  edge: number,
): { bin: number; kind: string; weight: number; isChosen: boolean }[] {
  const { activity } = network.edges[edge];
  const [from, until] = choices.bins ?? [-Infinity, Infinity];
  const parts = [];
  for (let i = 0; i < activity.length; i += 3) {
    const bin = activity[i];
    const kind = network.kinds[activity[i + 1]];
    const isChosen = bin >= from && bin < until && !choices.hiddenKinds.includes(kind);
    parts.push({ bin, kind, weight: activity[i + 2], isChosen });
  }
  return parts;
}

/** As in "within 4 May 2024, 15:00–15:10 UTC". */
export function periodPhrase({ data: { time }, choices: { bins } }: View, clock: Clock): string | undefined {
  if (!bins || !time) return undefined;
  return `within ${clock.period(time.starts[bins[0]], time.starts[bins[1]], time.length)} ${clock.zone}`;
}

/** As in "without retweets or quotes". */
export function kindsPhrase({ network, choices: { hiddenKinds } }: View): string | undefined {
  const titles = hiddenKinds.map((kind) => network.wording.kinds[kind].toLowerCase());
  return titles.length > 0 ? `without ${titles.join(' or ')}` : undefined;
}

export const partPhrase = (view: View, clock: Clock): string =>
  [periodPhrase(view, clock), kindsPhrase(view)].filter(Boolean).join(', ');
