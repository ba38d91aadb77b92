import { element } from '../element';
import type { Viewer } from '../network/viewer';
import { formatCount } from '../numbers';
import { menu } from './menu';

function weightOfKind({ edges }: Viewer['network'], kind: number): number {
  let total = 0;
  for (const { activity } of edges) {
    for (let i = 0; i < activity.length; i += 3) if (activity[i + 1] === kind) total += activity[i + 2];
  }
  return total;
}

function kindBoxes({ network, choices, replaced }: Viewer): HTMLElement | string {
  const boxes = network.kinds.map((kind, index) => {
    const box = element('input', { type: 'checkbox' });
    box.addEventListener('change', () => {
      const others = choices.value.hiddenKinds.filter((hidden) => hidden !== kind);
      choices.update({ hiddenKinds: box.checked ? others : [...others, kind] });
    });
    choices.watchFields(['hiddenKinds'], ({ hiddenKinds }) => {
      box.checked = !hiddenKinds.includes(kind);
    });
    const count = element('span', { class: 'count' });
    const label = element('label', {}, box, network.wording.kinds[kind], count);
    replaced.watch(() => {
      const total = weightOfKind(network, index);
      count.textContent = formatCount(total);
      label.hidden = total === 0;
    });
    return label;
  });
  return network.kinds.length > 1 ? element('fieldset', {}, element('legend', {}, 'Kind'), ...boxes) : '';
}

function minimum({ choices }: Viewer, field: 'minWeight' | 'minDegree', title: string): HTMLElement {
  const input = element('input', { type: 'number', min: '1', inputmode: 'numeric' });
  const typed = (): number => Math.max(1, Math.floor(input.valueAsNumber) || 1);
  input.addEventListener('input', () => choices.update({ [field]: typed() }));
  choices.watchFields([field], (chosen) => {
    if (document.activeElement !== input) input.value = String(chosen[field]);
  });
  return element('label', {}, title, input);
}

export const filterMenu = (viewer: Viewer): HTMLElement =>
  menu(
    'Filter',
    'M3 5h14M6 10h8M9 15h2',
    kindBoxes(viewer),
    minimum(viewer, 'minWeight', 'Least weight of a connection'),
    minimum(viewer, 'minDegree', 'Least number of connections'),
  );
