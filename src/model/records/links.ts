import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import { compareUnits, sortedOnce } from '../text/order';
import type { LinkRecord, TweetContent, UserRef } from './records';

const byUserAndKind = (a: LinkRecord, b: LinkRecord): number =>
  compareUnits(a.user, b.user) || LINK_KINDS.indexOf(a.kind) - LINK_KINDS.indexOf(b.kind);

/** One link to each account, of the first kind that applies, in a fixed order. */
export function distinctLinks(links: LinkRecord[]): LinkRecord[] {
  if (links.length < 2) return links;
  return sortedOnce(links, byUserAndKind).filter((link, i, sorted) => i === 0 || link.user !== sorted[i - 1].user);
}

export type TweetUsers = Pick<TweetContent, 'author' | 'links'>;

export const usersOf = ({ author, links }: TweetUsers): UserRef[] => [
  ...(author === undefined ? [] : [author]),
  ...links.map((link) => link.user),
];

/** A tweet's author and links once each bare handle stands for the account that holds it. */
export const resolveUsers = ({ author, links }: TweetUsers, resolve: (ref: UserRef) => UserRef): TweetUsers => ({
  author: author === undefined ? undefined : resolve(author),
  links: distinctLinks(links.map(({ user, kind }) => ({ user: resolve(user), kind }))),
});
