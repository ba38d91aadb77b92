// A table made from a Bluesky feed, as minet's is, gives a repost as a copy of the original's row, with further columns
// for who reposted it and when. Those rows are read as retweets by that account.
import { isHandle } from '../cells';
import { isTime } from '../column-checks';
import type { Field } from '../column-names';
import { type CellReader, Column } from '../profile';
import type { Choices } from './choices';

const REPOSTER = /^(?:repost|retweet)(?:ed)?by/;
const REPOST_TIME = /^(?:repost|retweet)(?:ed)?(?:timestamp|createdat|at|date|time)/;
/** These describe the original or its author, and not the repost. */
const OF_THE_ORIGINAL: Field[] = [
  'name',
  'location',
  'followers',
  'verified',
  'likes',
  'retweets',
  'impressions',
  'url',
];

export function takeRepostRows(choices: Choices): void {
  const free = choices.outerColumns.filter((column) => choices.isFree(column));
  const reposters = free.filter(({ plain }) => REPOSTER.test(plain));
  const reposterId = reposters.find(({ plain }) => plain.endsWith('id'));
  const reposter = reposters.find(
    (column) => /(?:by|handle|screenname|username)$/.test(column.plain) && (column.isEmpty || column.mostly(isHandle)),
  );
  const times = free.filter((column) => REPOST_TIME.test(column.plain) && (column.isEmpty || column.mostly(isTime)));
  // minet's other time is local, with no zone.
  const repostTime = times.find(({ plain }) => plain.includes('timestamp')) ?? times.at(0);
  const { id, text, author, authorId } = choices.mapping;
  const marker = reposterId ?? reposter;
  if (!marker || !repostTime || !id || choices.mapping.retweetOf) return;

  const readInReposts = (field: Field, readRepost: CellReader | undefined, source?: Column): void => {
    const usual = choices.mapping[field];
    const shown = usual ?? source;
    if (!shown) return;
    const read: CellReader = (cells) => (marker.read(cells) === undefined ? usual?.read(cells) : readRepost?.(cells));
    const inReposts = source ? `in a repost's row, "${source.name}" is read` : "not in a repost's row";
    const reason = usual ? `${choices.reasons.get(field)}; ${inReposts}` : `where "${marker.name}" marks a repost`;
    choices.take(field, new Column(shown.index, shown.name, choices.table, read), reason);
    if (source) choices.alsoRead.add(source);
  };
  const retweetText: CellReader = (cells) => {
    const handle = author?.read(cells);
    return `RT ${handle === undefined ? '' : `@${handle}: `}${text?.read(cells) ?? ''}`;
  };
  // The same id as the repost gets in a feed's JSON.
  readInReposts('id', (cells) => `${id.read(cells)}#repost-by-${marker.read(cells)}`, marker);
  readInReposts('text', retweetText, text);
  readInReposts('time', repostTime.read, repostTime);
  readInReposts('author', reposter?.read, reposter);
  readInReposts('authorId', reposterId?.read, reposterId);
  readInReposts('retweetOf', id.read, id);
  readInReposts('retweetedUser', author?.read, author);
  readInReposts('retweetedUserId', authorId?.read, authorId);
  for (const field of OF_THE_ORIGINAL) readInReposts(field, undefined);
}
