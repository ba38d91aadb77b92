import { button, element } from '../element';
import { isNarrowed, NO_PICK } from '../network/choices';
import { CAMP_CAUTION, wordsOfColouring, type Group, groupColour, groupsOf } from '../network/groups';
import { chooseAndShow, type Viewer } from '../network/viewer';
import { formatCount } from '../numbers';
import { andMore, heading, listOf, note, refill, swatch } from './rows';

/** What the colours stand for. Pressing a group shows it alone. */
export function legendPanel(viewer: Viewer): HTMLElement {
  const { page, network, choices, look } = viewer;
  const panel = element('section', { class: 'legend', 'aria-label': 'Legend', tabindex: '-1' });
  const rowOf = ({ group, name, others = '', detail, size }: Group): HTMLElement[] => {
    const isChosen = choices.value.group === group;
    const row = button(
      { class: 'group', 'aria-pressed': String(isChosen), title: `${name} ${others} ${detail}` },
      () => chooseAndShow(viewer, { ...NO_PICK, ego: undefined, group: isChosen ? undefined : group }),
      swatch(groupColour(group, choices.value.colour, look.value.palette)),
      element('span', { class: 'name' }, element('b', {}, name)),
      element('span', { class: 'detail' }, `${others} ${detail}`.trim()),
      element('span', { class: 'count' }, formatCount(size)),
    );
    return [row];
  };
  const draw = (): void => {
    const { colour } = choices.value;
    const { groups, more } = groupsOf(network, colour, page.data.teams);
    const unit = `${network.wording.nodes}${isNarrowed(choices.value) ? ', shown or not' : ''}`;
    const title = heading(wordsOfColouring(network, colour).legend, unit);
    refill(
      panel,
      title,
      listOf(groups.map(rowOf)),
      andMore(more, ', in grey'),
      colour === 'camp' ? note(CAMP_CAUTION) : '',
    );
  };
  look.watch(draw);
  return panel;
}
