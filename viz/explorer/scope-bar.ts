import { PAGE_SCOPE_FIELDS, type PageScope } from '../../src/output/page/explore/look-ups';
import { button, element } from '../element';
import { counted } from '../numbers';
import { menu } from '../panels/menu';
import type { Explorer } from './explorer';
import { followStore } from './follow-store';
import { type Field, FIELDS, isSameScope, scopeFrom, withFieldTitles } from './scope-fields';

const COPIED_FOR_MS = 1500;
const MIXED = 'The store changed while it was read, so some figures are newer than others.';

const OF_NETWORK_FILES: Field[] = ['since', 'until', 'groups', 'group'];
const ATTRIBUTE_LIST_ID = 'attributes';

/** The values that a field offers, with their titles. One that is typed has none. */
function optionsOf({ overview }: Explorer, field: Field): Map<string, string> | undefined {
  const { teams, games, groups, group } = overview.value.choices;
  if (field === 'game') return new Map(games.map(({ id, title }) => [id, title]));
  const names: Partial<Record<Field, string[]>> = { team: teams, groups, group };
  return names[field] && new Map(names[field].map((name) => [name, name]));
}

function control(explorer: Explorer, field: Field, value = ''): HTMLElement | string {
  const { title, example = '' } = FIELDS[field];
  const { hasTweets, attributes } = explorer.overview.value.choices;
  const options = optionsOf(explorer, field);
  const hasNoChoice = options?.size === 0 || (field === 'where' && attributes.length === 0);
  const isOffered = !hasNoChoice && (hasTweets || OF_NETWORK_FILES.includes(field));
  if (!isOffered && !value) return '';
  if (!options) {
    const input = element('input', {
      name: field,
      value,
      placeholder: example,
      autocomplete: 'off',
      spellcheck: 'false',
      ...(field === 'where' && { list: ATTRIBUTE_LIST_ID }),
    });
    return element('label', { class: field }, element('span', {}, title), input);
  }
  const all = new Map([['', field === 'groups' ? 'not set' : 'any'], ...options]);
  if (!all.has(value)) all.set(value, value);
  const select = element(
    'select',
    { name: field },
    ...[...all].map(([each, text]) => element('option', { value: each }, text)),
  );
  select.value = value;
  select.addEventListener('change', () => {
    // The chosen group was one of the groups before.
    if (field === 'groups') select.form?.querySelector('[name=group]')?.remove();
    select.form?.requestSubmit();
  });
  return element('label', {}, element('span', {}, title), select);
}

function attributeList({ overview }: Explorer): HTMLElement {
  const starts = overview.value.choices.attributes.map((name) => element('option', { value: `${name}=` }));
  return element('datalist', { id: ATTRIBUTE_LIST_ID }, ...starts);
}

/** The form says so whenever its fields are not the scope that the page shows or is measuring. */
function scopeForm(explorer: Explorer): HTMLElement {
  const form = element('form', { 'aria-label': 'Scope' });
  const typed = (): PageScope => scopeFrom((field) => new FormData(form).get(field) as string | undefined);
  const clear = button({ class: 'link' }, () => void explorer.apply({}), 'Clear');
  const undo = button({ class: 'link' }, () => explorer.cancel(), 'Undo');
  const unapplied = element('span', { class: 'unapplied' }, 'Not applied. ', undo);
  const compare = (): void => {
    unapplied.hidden = explorer.measuring.value !== undefined || isSameScope(typed(), explorer.scope);
    clear.hidden = isSameScope(explorer.scope, {});
  };
  const fill = (scope: PageScope): void => {
    const focused = form.contains(document.activeElement) ? document.activeElement?.getAttribute('name') : null;
    form.replaceChildren(
      ...PAGE_SCOPE_FIELDS.map((field) => control(explorer, field, scope[field])),
      attributeList(explorer),
      element('button', { class: 'action', name: 'apply' }, 'Apply'),
      clear,
      unapplied,
    );
    if (focused) form.querySelector<HTMLElement>(`[name=${focused}]`)?.focus();
    compare();
  };

  form.addEventListener('input', compare);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void explorer.apply(typed());
  });
  explorer.requested.watch(fill);
  explorer.measuring.onChange(compare);
  let offered = JSON.stringify(explorer.overview.value.choices);
  explorer.overview.onChange(({ choices }) => {
    if (offered !== JSON.stringify(choices)) fill(typed());
    offered = JSON.stringify(choices);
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
    list.replaceChildren(...warnings.map((warning) => element('li', {}, withFieldTitles(warning))));
  });
  return built;
}

function followSwitch(explorer: Explorer): HTMLElement {
  const box = element('input', { type: 'checkbox' });
  box.addEventListener('change', () => explorer.isFollowing.set(box.checked));
  explorer.isFollowing.watch((isFollowing) => {
    box.checked = isFollowing;
  });
  followStore(explorer);
  return element('label', { class: 'follow' }, box, 'Follow the store');
}

/** What is under way, with a way to stop it, or why it failed. */
function progress(explorer: Explorer): HTMLElement {
  const { measuring, steps, isMixed } = explorer;
  const activity = element('span', { 'aria-live': 'polite' });
  const failure = element('span', { role: 'alert' });
  const cancel = button({ class: 'link' }, () => explorer.cancel(), 'Cancel');
  const write = (): void => {
    const standing = isMixed.value ? MIXED : '';
    activity.textContent = measuring.value ? 'Measuring this scope…' : (steps.value.at(-1)?.activity ?? standing);
    cancel.hidden = !measuring.value;
    // What is on the page is of the scope before, and is dimmed.
    document.body.classList.toggle('measuring', measuring.value !== undefined);
  };
  measuring.watch(write);
  steps.onChange(write);
  isMixed.onChange(write);
  explorer.failure.watch((text) => failure.replaceChildren(text));
  return element('p', { class: 'progress' }, activity, cancel, ' ', failure);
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
