import type { PageData } from '../../src/view/page-data';
import { element } from '../element';
import { formatCount, nounFor } from '../numbers';
import { figureList } from './rows';

export function mastheadPanel({ title, tweets, accounts, links, notes }: PageData): HTMLElement {
  const totals = { tweet: tweets, account: accounts.length, connection: links.length };
  return element(
    'header',
    { class: 'masthead' },
    element('p', { class: 'kicker' }, 'Who mentions whom'),
    element('h1', {}, title),
    figureList(Object.entries(totals).map(([noun, count]) => [formatCount(count), nounFor(count, noun)])),
    ...notes.map((note) => element('p', { class: 'note' }, note)),
  );
}
