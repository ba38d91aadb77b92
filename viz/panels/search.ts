import { element } from '../element';
import { accountFinder } from '../find-accounts';
import { focusAccount, type Viewer } from '../state';
import { rowContent } from './rows';

const SUGGESTIONS = 8;

/** A search box with completion, after the WAI-ARIA combobox pattern. */
export function searchPanel(viewer: Viewer): HTMLElement {
  const { network } = viewer;
  const find = accountFinder(network.mapNodes((_, { label }) => label));
  const input = element('input', {
    role: 'combobox',
    placeholder: 'Find an account',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    'aria-label': 'Find an account',
    'aria-autocomplete': 'list',
    'aria-controls': 'suggestions',
    'aria-expanded': 'false',
  });
  const list = element('ul', { id: 'suggestions', role: 'listbox', 'aria-label': 'Matching accounts', hidden: '' });
  const status = element('p', { role: 'status' });
  let matches: string[] = [];
  let active = 0;

  const activate = (index: number): void => {
    active = index;
    [...list.children].forEach((option, at) => option.setAttribute('aria-selected', String(at === active)));
    input.setAttribute('aria-activedescendant', list.children.item(active)?.id ?? '');
  };
  const choose = (account: string): void => {
    input.value = '';
    suggest('');
    focusAccount(viewer, account);
  };
  const optionFor = (account: string): HTMLElement => {
    const { label: name, community, inDegree: count } = network.getNodeAttributes(account);
    const content = rowContent({ name, community, count });
    const option = element('li', { id: `suggestion-${account}`, role: 'option', class: 'row' }, ...content);
    option.addEventListener('click', () => choose(account));
    return option;
  };
  const suggest = (query: string): void => {
    matches = find(query, SUGGESTIONS).map(String);
    list.replaceChildren(...matches.map(optionFor));
    list.hidden = matches.length === 0;
    input.setAttribute('aria-expanded', String(!list.hidden));
    status.textContent = list.hidden && /[^@\s]/.test(query) ? 'No account on this page has that name.' : '';
    activate(0);
  };

  input.addEventListener('input', () => suggest(input.value));
  input.addEventListener('focus', () => suggest(input.value));
  input.addEventListener('blur', () => suggest(''));
  // A press on the list must not take the focus, or the list would close before the click lands.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'Escape' && input.value) suggest((input.value = ''));
    else if (matches.length === 0) return;
    else if (event.key === 'ArrowDown') activate((active + 1) % matches.length);
    else if (event.key === 'ArrowUp') activate((active + matches.length - 1) % matches.length);
    else if (event.key === 'Enter') choose(matches[active]);
    else return;
    event.preventDefault();
  });
  return element(
    'div',
    { class: 'search', role: 'search' },
    input,
    element('kbd', { 'aria-hidden': 'true' }, '/'),
    list,
    status,
  );
}
