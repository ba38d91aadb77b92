import { PAGE_SCOPE_FIELDS, type PageScope } from '../../src/output/page/explore/look-ups';
import { button, element } from '../element';
import { counted } from '../numbers';
import { Observable } from '../observable';
import { menu } from '../panels/menu';
import type { Explorer } from './explorer';
import { followStore } from './follow-store';

type Field = keyof PageScope;

const FIELDS: Record<Field, { title: string; example?: string }> = {
  since: { title: 'From', example: 'YYYY-MM-DD hh:mm' },
  until: { title: 'Before', example: 'YYYY-MM-DD hh:mm' },
  hashtag: { title: 'Hashtag', example: 'any' },
  lang: { title: 'Language', example: 'en, es…' },
  text: { title: 'Words', example: 'any' },
  team: { title: 'Team' },
  game: { title: 'Game' },
};
const COPIED_FOR_MS = 1500;

/** The values that a field offers, with their titles. One that is typed has none. */
function optionsOf({ overview }: Explorer, field: Field): Map<string, string> | undefined {
  const { teams, games } = overview.value.choices;
  if (field === 'team') return new Map(teams.map((team) => [team, team]));
  return field === 'game' ? new Map(games.map(({ id, title }) => [id, title])) : undefined;
}

function control(explorer: Explorer, field: Field): HTMLElement | string {
  const { title, example = '' } = FIELDS[field];
  const value = explorer.scope[field] ?? '';
  const options = optionsOf(explorer, field);
  const isPeriod = field === 'since' || field === 'until';
  if (options?.size === 0 || (!explorer.overview.value.choices.hasTweets && !isPeriod)) return '';
  if (!options) {
    const input = element('input', {
      name: field,
      value,
      placeholder: example,
      autocomplete: 'off',
      spellcheck: 'false',
    });
    return element('label', { class: field }, element('span', {}, title), input);
  }
  const all = new Map([['', 'any'], ...options]);
  if (!all.has(value)) all.set(value, value);
  const select = element(
    'select',
    { name: field },
    ...[...all].map(([each, text]) => element('option', { value: each }, text)),
  );
  select.value = value;
  select.addEventListener('change', () => select.form?.requestSubmit());
  return element('label', { class: field }, element('span', {}, title), select);
}

function scopeForm(explorer: Explorer): HTMLElement {
  const form = element('form', { 'aria-label': 'Scope' });
  const apply = (scope: PageScope): void => void explorer.attempt('Measuring this scope…', () => explorer.load(scope));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const typed = [...new FormData(form)].map(([field, value]) => [field, (value as string).trim()]);
    apply(Object.fromEntries(typed.filter(([, value]) => value)) as PageScope);
  });
  let drawnFor = '';
  explorer.overview.watch(({ choices }) => {
    // A growing store must not empty the fields that are being filled in.
    const state = JSON.stringify([explorer.scope, choices]);
    if (state === drawnFor) return;
    drawnFor = state;
    const focused = form.contains(document.activeElement) ? document.activeElement?.getAttribute('name') : null;
    form.replaceChildren(
      ...PAGE_SCOPE_FIELDS.map((field) => control(explorer, field)),
      element('button', { class: 'action', name: 'apply' }, 'Apply'),
      Object.keys(explorer.scope).length > 0 ? button({ class: 'link' }, () => apply({}), 'Clear') : '',
    );
    if (focused) form.querySelector<HTMLElement>(`[name=${focused}]`)?.focus();
  });
  return form;
}

function commandLine({ overview }: Explorer): HTMLElement {
  const code = element('code');
  overview.watch(({ command }) => {
    if (code.textContent !== command) code.textContent = command;
  });
  const showCopied = (): void => {
    copy.textContent = 'Copied';
    setTimeout(() => copy.replaceChildren('Copy'), COPIED_FOR_MS);
  };
  const select = (): void => getSelection()?.selectAllChildren(code);
  const copy = button(
    { class: 'link' },
    () => void navigator.clipboard.writeText(code.textContent).then(showCopied, select),
    'Copy',
  );
  return element('p', { class: 'command' }, code, copy);
}

function warningList({ overview }: Explorer): HTMLElement {
  const list = element('ul');
  const built = menu('', 'M10 3l8 14H2zM10 8v4M10 14.5v.01', list);
  overview.watch(({ warnings }) => {
    built.hidden = warnings.length === 0;
    built.querySelector('summary span')!.textContent = counted(warnings.length, 'warning');
    list.replaceChildren(...warnings.map((warning) => element('li', {}, warning)));
  });
  return built;
}

function followSwitch(explorer: Explorer): HTMLElement {
  const box = element('input', { type: 'checkbox' });
  const isFollowing = new Observable(true);
  box.addEventListener('change', () => isFollowing.set(box.checked));
  isFollowing.watch((value) => {
    box.checked = value;
    if (value) explorer.failure.set('');
  });
  followStore(explorer, isFollowing);
  return element('label', { class: 'follow' }, box, 'Follow the store');
}

/** What is under way, with a way to stop it, or why it failed. */
function progress(explorer: Explorer): HTMLElement {
  const activity = element('span', { 'aria-live': 'polite' });
  const failure = element('span', { role: 'alert' });
  const cancel = button({ class: 'link' }, () => explorer.cancel(), 'Cancel');
  explorer.activity.watch((text) => {
    activity.textContent = text;
    cancel.hidden = !text.startsWith('Measuring');
  });
  explorer.failure.watch((text) => failure.replaceChildren(text));
  return element('p', { class: 'progress' }, activity, cancel, failure);
}

/** Sets which tweets the whole page is about, and shows the command line that gives the same page. */
export const scopeBar = (explorer: Explorer): HTMLElement =>
  element(
    'div',
    { class: 'scope' },
    scopeForm(explorer),
    element(
      'div',
      {},
      commandLine(explorer),
      progress(explorer),
      warningList(explorer),
      explorer.isLive ? followSwitch(explorer) : '',
    ),
  );
