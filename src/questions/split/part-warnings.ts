// The warnings of a split's parts, told so that a thousand parts do not give a thousand lines.
import { counted } from '../../model/text/wording';
import { listed } from '../../scope/uncollected';
import type { PartName } from './options';

/** Of warnings that differ only in their figures, so many are given in full. */
const MOST_ALIKE = 3;
const MOST_TOLD = 20;

const withoutFigures = (warning: string): string => warning.replace(/\d[\d,.]*(?: (\p{L}+?)s?\b)?/gu, '# $1');

const inParts = (names: readonly PartName[]): string =>
  `In part${names.length === 1 ? '' : 's'} ${listed(names.map(String))}`;

export class PartWarnings {
  private readonly partsByWarning = new Map<string, PartName[]>();
  private readonly totals = new Map<string, { counts: Map<PartName, number>; wording: (count: number) => string }>();

  constructor(private readonly parts: number) {}

  add(part: PartName, warning: string): void {
    if (!this.partsByWarning.get(warning)?.push(part)) this.partsByWarning.set(warning, [part]);
  }

  /** A part that gives the same count twice is counted once. */
  addCount(part: PartName, count: number, wording: (count: number) => string): void {
    const total = this.totals.get(wording(0)) ?? { counts: new Map<PartName, number>(), wording };
    total.counts.set(part, count);
    this.totals.set(wording(0), total);
  }

  all(): string[] {
    const told = [...this.totals.values()].map(({ counts, wording }) =>
      wording([...counts.values()].reduce((a, b) => a + b)),
    );
    const alike = new Map<string, [string, PartName[]][]>();
    for (const entry of this.partsByWarning) {
      const shape = withoutFigures(entry[0]);
      if (!alike.get(shape)?.push(entry)) alike.set(shape, [entry]);
    }
    for (const entries of alike.values()) {
      for (const [warning, names] of entries.slice(0, MOST_ALIKE)) {
        told.push(`${names.length === this.parts && this.parts > 1 ? 'In each part' : inParts(names)}: ${warning}`);
      }
      const others = new Set(entries.slice(MOST_ALIKE).flatMap(([, names]) => names));
      if (others.size > 0)
        told[told.length - 1] += ` The same holds, with other figures, in ${counted(others.size, 'more part')}.`;
    }
    if (told.length <= MOST_TOLD) return told;
    const more = `The parts have ${counted(told.length - MOST_TOLD, 'more warning')}. To see a part's own, ask about it alone.`;
    return [...told.slice(0, MOST_TOLD), more];
  }
}
