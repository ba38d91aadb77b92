import { element } from '../element';

export interface Suggestion {
  content: HTMLElement[];
  choose: () => void;
}

export interface Finder {
  suggest: (query: string) => Promise<Suggestion[]>;
  whenNone: string;
}

let boxesMade = 0;

/** A search box with completion, after the WAI-ARIA combobox pattern. */
export function searchBox(title: string, finder: Finder): HTMLElement {
  boxesMade++;
  const listId = `suggestions-${boxesMade}`;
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
  let matches: Suggestion[] = [];
  let latestQuery = '';
  /** Settles when the list is that of the latest query. */
  let listing = Promise.resolve();
  let active = 0;

  const activate = (index: number): void => {
    active = index;
    [...list.children].forEach((option, at) => option.setAttribute('aria-selected', String(at === active)));
    input.setAttribute('aria-activedescendant', list.children.item(active)?.id ?? '');
  };
  const choose = (suggestion: Suggestion | undefined): void => {
    if (!suggestion) return;
    input.value = '';
    suggest('');
    suggestion.choose();
  };
  const optionFor = (suggestion: Suggestion, place: number): HTMLElement => {
    const option = element('li', { id: `${listId}-${place}`, role: 'option', class: 'node' }, ...suggestion.content);
    option.addEventListener('click', () => choose(suggestion));
    return option;
  };
  const showList = (query: string, suggestions: Suggestion[], whenNone: string): void => {
    if (query !== latestQuery) return;
    matches = suggestions;
    list.replaceChildren(...matches.map(optionFor));
    list.hidden = matches.length === 0;
    input.setAttribute('aria-expanded', String(!list.hidden));
    status.textContent = list.hidden ? whenNone : '';
    activate(0);
  };
  const suggest = (query: string): void => {
    latestQuery = query;
    if (!/[^@#\s]/.test(query)) return showList(query, [], '');
    listing = finder.suggest(query).then(
      (suggestions) => showList(query, suggestions, finder.whenNone),
      (error: Error) => showList(query, [], error.message),
    );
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
    } else if (event.key === 'Enter') void listing.then(() => choose(matches.at(active)));
    else if (matches.length === 0) return;
    else if (event.key === 'ArrowDown') activate((active + 1) % matches.length);
    else if (event.key === 'ArrowUp') activate((active + matches.length - 1) % matches.length);
    else return;
    event.preventDefault();
  });
  return element('div', { class: 'search' }, input, list, status);
}
