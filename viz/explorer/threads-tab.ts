import type { RankedThread } from '../../src/output/page/explore/look-ups';
import { button, element } from '../element';
import { counted } from '../numbers';
import type { Page, Tab } from '../page/page';
import { heading, listOf, note } from '../panels/rows';
import { tweetLines } from '../panels/samples';
import { AskedSection } from './asked-section';
import type { Explorer } from './explorer';
import { showThread } from './thread';

/** The largest threads of the scope, as `threads` ranks them. */
export function threadsTab({ clock }: Page, explorer: Explorer): Tab {
  const rowOf = ({ root, tweets, users, depth }: RankedThread): (HTMLElement | string)[] => [
    ...tweetLines(root, clock),
    note(root.text === null ? 'The text of its first tweet is not in the collection.' : ''),
    element(
      'p',
      { class: 'actions' },
      element('b', {}, `${counted(tweets, 'tweet')} by ${counted(users, 'account')}, ${counted(depth, 'level')} deep`),
      button({ class: 'link' }, () => showThread(explorer, clock, root.id), 'Open the thread'),
    ),
  ];
  const list = element('section', { class: 'samples threads', 'aria-label': 'Threads' }, note('Finding the threads…'));
  const section = new AskedSection<void>(list, explorer, async () => {
    const threads = await explorer.ask('threads', {});
    return [heading('Largest threads', 'by their tweets in scope'), listOf(threads.map(rowOf))];
  });
  return {
    element: list,
    show: () => void section.show(),
    state: () => ({}),
    update() {
      void section.show();
      return true;
    },
  };
}
