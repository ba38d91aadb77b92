import type { ComparedKind } from '../../src/output/page/compare/comparison-data';
import { COMPARED_KINDS } from '../../src/output/page/compare/comparison-data';
import { element } from '../element';
import { formatCount } from '../numbers';
import type { Page, Tab } from '../page/page';
import { heading, listOf, refill, segments } from '../panels/rows';
import { tweetLines } from '../panels/samples';
import { askedComparison } from './asked';
import { NOUNS } from './side';
import { sideBySide, type TweetsOf } from './sides';
import { type CompareState, type ComparisonSource, STATE_FIELDS } from './state';

/** The comparisons that a file holds, with a sample of the tweets of each row. */
function writtenComparison(
  { data: { comparisons = [] }, clock, remember }: Page,
  state: CompareState,
): ComparisonSource {
  const holder = element('div');
  const tweetsOf: TweetsOf = (_part, { samples = [], tweets }) =>
    element(
      'section',
      { class: 'samples', 'aria-label': 'Tweets' },
      heading('Tweets', `a sample: ${samples.length} of ${formatCount(tweets)}`, 'h3'),
      listOf(samples.map((sample) => tweetLines(sample, clock))),
    );
  return {
    element: holder,
    kinds: comparisons.map(({ by }) => by),
    show(by) {
      const comparison = comparisons.find((each) => each.by === by)!;
      holder.replaceChildren(sideBySide(comparison, state, tweetsOf, remember));
    },
  };
}

/** What sets two parts of the tweets apart, as `compare` ranks it. */
export function compareTab(page: Page): Tab {
  const state: CompareState = {};
  const source = page.explorer ? askedComparison(page, page.explorer, state) : writtenComparison(page, state);
  const kinds = source.kinds ?? COMPARED_KINDS;
  const titles = new Map(kinds.map((kind) => [kind, `${NOUNS[kind]}s`]));
  const kindButtons = element('div');
  const draw = (): void => {
    const by = kinds.find((kind) => kind === state.by) ?? kinds[0];
    refill(kindButtons, segments('What to compare', titles, by, chooseKind));
    source.show(by);
  };
  const chooseKind = (by: ComparedKind): void => {
    Object.assign(state, { by, item: undefined });
    draw();
    page.remember();
  };
  const controls = element('div', { class: 'controls' }, source.controls ?? '', kindButtons);
  return {
    element: element('div', { class: 'compare' }, controls, source.element),
    show(hash) {
      for (const field of STATE_FIELDS) state[field] = hash.get(field) ?? undefined;
      draw();
    },
    state: () => Object.fromEntries(Object.entries(state).filter(([, value]) => value !== undefined)),
    update() {
      draw();
      return true;
    },
  };
}
