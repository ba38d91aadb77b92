import { element } from '../element';
import { nodeFinder } from '../network/find-nodes';
import type { Viewer } from '../network/viewer';
import { formatCount } from '../numbers';
import { nodeName } from './rows';

const SUGGESTIONS = 8;

let boxesMade = 0;

/** A search box with completion, after the WAI-ARIA combobox pattern. */
export function searchBox(viewer: Viewer, title: string, onChoice: (node: number) => void): HTMLElement {
  const { network } = viewer;
  const listId = `suggestions-${++boxesMade}`;
  let find: ReturnType<typeof nodeFinder> | undefined;
  const input = element('input', {
    role: 'combobox',
    placeholder: title,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    'aria-label': title,
    'aria-autocomplete': 'list',
    'aria-controls': listId,
    'aria-expanded': 'false',
  });
  const list = element('ul', { id: listId, role: 'listbox', 'aria-label': 'Matches', hidden: '' });
  const status = element('p', { role: 'status' });
  let matches: number[] = [];
  let active = 0;

  const activate = (index: number): void => {
    active = index;
    [...list.children].forEach((option, at) => option.setAttribute('aria-selected', String(at === active)));
    input.setAttribute('aria-activedescendant', list.children.item(active)?.id ?? '');
  };
  const choose = (node: number): void => {
    input.value = '';
    suggest('');
    onChoice(node);
  };
  const optionFor = (node: number): HTMLElement => {
    const content = [
      ...nodeName(viewer, node),
      element('span', { class: 'count' }, formatCount(network.nodes[node].figures[0])),
    ];
    const option = element('li', { id: `${listId}-${node}`, role: 'option', class: 'node' }, ...content);
    option.addEventListener('click', () => choose(node));
    return option;
  };
  const suggest = (query: string): void => {
    if (query) find ??= nodeFinder(network.names);
    matches = query && find ? find(query, SUGGESTIONS) : [];
    list.replaceChildren(...matches.map(optionFor));
    list.hidden = matches.length === 0;
    input.setAttribute('aria-expanded', String(!list.hidden));
    status.textContent = list.hidden && /[^@#\s]/.test(query) ? 'Nothing on this page has that name.' : '';
    activate(0);
  };

  input.addEventListener('input', () => suggest(input.value));
  input.addEventListener('focus', () => suggest(input.value));
  input.addEventListener('blur', () => suggest(''));
  // A press on the list must not take the focus, or the list would close before the click lands.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'Escape' && input.value) {
      input.value = '';
      suggest('');
    } else if (matches.length === 0) return;
    else if (event.key === 'ArrowDown') activate((active + 1) % matches.length);
    else if (event.key === 'ArrowUp') activate((active + matches.length - 1) % matches.length);
    else if (event.key === 'Enter') choose(matches[active]);
    else return;
    event.preventDefault();
  });
  return element('div', { class: 'search' }, input, list, status);
}
