import type { ThreadTweet } from '../../src/output/page/explore/look-ups';
import { element, iconButton } from '../element';
import { counted, formatCount } from '../numbers';
import { note } from '../panels/rows';
import { tweetLines } from '../panels/samples';
import type { Clock } from '../../src/model/time/clock';
import { AskedSection } from './asked-section';
import type { Explorer } from './explorer';

/** Deeper replies are listed at this depth, each after its parent, so that a long chain keeps room for its text. */
const DEEPEST_INDENT = 10;

/** Nested lists of replies. Each tweet comes after its parent. */
function treeOf(tweets: readonly ThreadTweet[], clock: Clock, openedFrom: string): HTMLElement {
  const tree = element('ol', { class: 'tree' });
  const repliesTo = new Map<string | null, { list: HTMLElement; depth: number }>();
  for (const tweet of tweets) {
    const place = repliesTo.get(tweet.parent) ?? { list: tree, depth: 0 };
    const isMissing = tweet.text === null && tweet.author === null;
    const lines = isMissing ? [note('This tweet is not in the collection.')] : tweetLines(tweet, clock);
    const replies = element('ol');
    place.list.append(
      element('li', {}, element('div', { 'aria-current': String(tweet.id === openedFrom) }, ...lines), replies),
    );
    repliesTo.set(tweet.id, place.depth < DEEPEST_INDENT ? { list: replies, depth: place.depth + 1 } : place);
  }
  return tree;
}

async function threadContent(explorer: Explorer, clock: Clock, id: string): Promise<HTMLElement[]> {
  const { tweets, total } = await explorer.ask('thread', { id });
  const part = tweets.length < total ? `The first ${formatCount(tweets.length)} of ` : '';
  const isScoped = explorer.overview.value.data.selection !== undefined;
  return [
    note(`${part}${counted(total, 'tweet')}${isScoped ? ', whatever the scope' : ''}`),
    treeOf(tweets, clock, id),
  ];
}

/** Opens the whole thread that a tweet is in, above the page. */
export function showThread(explorer: Explorer, clock: Clock, id: string): void {
  void explorer.attempt('Reading the thread…', async () => {
    const section = new AskedSection(element('div'), explorer, () => threadContent(explorer, clock, id));
    await section.show(id);
    const stopFollowing = explorer.overview.onChange(() => void section.show(id));
    const dialog = element('dialog', { class: 'thread', 'aria-label': 'Thread' });
    const close = iconButton('Close', 'M5 5l10 10M15 5L5 15', () => dialog.close());
    dialog.append(element('div', { class: 'details-title' }, element('h2', {}, 'Thread'), close), section.element);
    dialog.addEventListener('close', () => {
      stopFollowing();
      dialog.remove();
    });
    // Escape closes the thread alone, and leaves the node picked.
    dialog.addEventListener('keydown', (event) => event.stopPropagation());
    document.body.append(dialog);
    dialog.showModal();
    dialog.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  });
}
