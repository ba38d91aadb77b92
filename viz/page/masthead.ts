import { DAY } from '../../src/model/time/units';
import type { PageData } from '../../src/output/page/page-data';
import { element, iconButton } from '../element';
import { counted } from '../numbers';
import type { Observable } from '../observable';
import type { Page } from './page';

/** How many tweets, by whom and when. */
export function standfirst({
  data: { tweets, authors, networkFile, period, isAnonymous },
  clock,
}: Pick<Page, 'data' | 'clock'>): string {
  const ofTweets = `${counted(tweets, 'tweet')}${authors > 0 ? ` by ${counted(authors, 'account')}` : ''}`;
  const ofFile =
    networkFile && `${counted(networkFile.accounts, 'account')} and ${counted(networkFile.edges, 'connection')}`;
  const parts = [ofFile ?? ofTweets];
  if (period && period[1] - period[0] > 2 * DAY) parts.push(clock.period(...period, DAY));
  else if (period) parts.push(`${clock.period(...period)} ${clock.zone}`);
  if (isAnonymous) parts.push('names are pseudonyms');
  return parts.join(' · ');
}

export function masthead(
  { data, clock, theme }: Pick<Page, 'clock' | 'theme'> & { data: Observable<PageData> },
  tabs: HTMLElement,
): HTMLElement {
  const title = element('h1');
  const summary = element('p', { class: 'standfirst' });
  data.watch((latest) => {
    document.title = latest.title;
    title.textContent = latest.title;
    summary.textContent = standfirst({ data: latest, clock });
  });
  return element(
    'header',
    { class: 'masthead' },
    element('div', {}, title, summary),
    tabs,
    iconButton('Switch between light and dark', 'M16 12A6.5 6.5 0 1 1 8 4a6 6 0 0 0 8 8z', () =>
      theme.set(theme.value === 'dark' ? 'light' : 'dark'),
    ),
  );
}
