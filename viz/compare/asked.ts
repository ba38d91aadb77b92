// The Compare tab under `serve`, where the reader chooses how to divide the scope.
import type { ComparedKind, Division } from '../../src/output/page/compare/comparison-data';
import type { RequestOf } from '../../src/output/page/explore/look-ups';
import { element } from '../element';
import { AskedSection } from '../explorer/asked-section';
import type { Explorer } from '../explorer/explorer';
import { FIELDS, withFieldTitles } from '../explorer/scope-fields';
import { TweetList } from '../explorer/tweet-list';
import type { Page } from '../page/page';
import { note } from '../panels/rows';
import { sideBySide, type TweetsOf } from './sides';
import type { CompareState, ComparisonSource } from './state';

type Request = RequestOf<'compare'>;

const NO_PARTS_CHOSEN = { left: undefined, right: undefined, in: undefined, item: undefined };

/** The division at a time has no `split`. */
const idOf = ({ groups, split }: Division): string => groups ?? split ?? '';

export function askedComparison({ clock, remember }: Page, explorer: Explorer, state: CompareState): ComparisonSource {
  let listed: { subject: string; list: TweetList } | undefined;
  const contentFor = async (request: Request): Promise<HTMLElement[]> => {
    if ((request.split ?? request.splitAt) === undefined) return [note('Type a date or a time, and press Enter.')];
    const { command, ...comparison } = await explorer.ask('compare', request);
    const tweetsOf: TweetsOf = ({ name }, { item }) => {
      const subject = { ...request, part: name, item };
      // The list keeps its page while the store is followed.
      if (listed?.subject !== JSON.stringify(subject))
        listed = { subject: JSON.stringify(subject), list: new TweetList(explorer, clock, subject) };
      return listed.list.within({});
    };
    return [
      sideBySide({ ...comparison, warnings: comparison.warnings.map(withFieldTitles) }, state, tweetsOf, remember),
      element('p', { class: 'command' }, element('code', {}, command)),
    ];
  };
  const holder = element('section', { class: 'comparison', 'aria-label': 'Comparison' }, note('Comparing…'));
  const section = new AskedSection(holder, explorer, contentFor);

  const select = element('select');
  const time = element('input', { 'aria-label': 'Time', placeholder: FIELDS.since.example! });
  let kind: ComparedKind = 'words';
  let offered = '';

  const show = (by: ComparedKind): void => {
    kind = by;
    const { divisions } = explorer.overview.value.choices;
    // An open menu would close if its options were replaced by the same ones.
    if (offered !== JSON.stringify(divisions))
      select.replaceChildren(...divisions.map((each) => element('option', { value: idOf(each) }, each.title)));
    offered = JSON.stringify(divisions);
    const chosen = divisions.find((each) => idOf(each) === state.split) ?? divisions[0];
    select.value = idOf(chosen);
    time.hidden = chosen.split !== undefined;
    if (time !== document.activeElement) time.value = state.at ?? '';
    const { split, groups } = chosen;
    void section.show({ split, groups, splitAt: time.hidden ? undefined : state.at, by });
  };
  const divide = (): void => {
    Object.assign(state, NO_PARTS_CHOSEN, { split: select.value, at: time.value.trim() || undefined });
    show(kind);
    remember();
  };
  select.addEventListener('change', divide);
  time.addEventListener('change', divide);

  const menu = element('label', { class: 'selector' }, element('span', {}, 'Divide by'), select);
  return { element: holder, controls: element('div', {}, menu, time), show };
}
