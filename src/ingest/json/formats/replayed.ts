// What `tweetgraph replay` serves: posts that a reader has already read, beside a rendering of them for other programs.
import { LINK_KINDS } from '../../../../graph-schema/link-kinds';
import { RecordFault } from '../../faults';
import type { Game, Team } from '../../../model/fixture';
import { boxOf, positionOf } from '../../geo';
import type { Account, Link, Post } from '../../../model/post';
import type { JsonFormat } from '../format';
import { fieldsOf, flagOf, isObject, isPresent, itemsOf, type JsonObject, objectsOf, textOf } from '../values';

const LATEST_TIME = 8.64e15;

const numberOf = (value: unknown): number | undefined => (Number.isFinite(value) ? (value as number) : undefined);
const instantOf = (value: unknown): number | undefined =>
  typeof value === 'number' && Math.abs(value) <= LATEST_TIME ? value : undefined;
const textsOf = (value: unknown): string[] => itemsOf(value).map(textOf).filter(isPresent);

function required<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new RecordFault(`it has no readable ${what}`);
  return value;
}

const accountOf = ({ id, handle, name, location, followers, verified, seenAt }: JsonObject): Account => ({
  id: textOf(id),
  handle: textOf(handle),
  name: textOf(name),
  location: textOf(location),
  followers: numberOf(followers),
  verified: flagOf(verified),
  seenAt: instantOf(seenAt),
});

function linkOf({ kind, account }: JsonObject): Link {
  const known = LINK_KINDS.find((candidate) => candidate === kind);
  return { kind: required(known, 'kind of link'), account: accountOf(fieldsOf(account)) };
}

function postOf(post: JsonObject): Post {
  const { lat, lon } = fieldsOf(post.position);
  const { west, south, east, north } = fieldsOf(post.place);
  return {
    id: textOf(post.id),
    collected: required(flagOf(post.collected), 'post'),
    deleted: flagOf(post.deleted),
    text: typeof post.text === 'string' ? post.text : undefined,
    createdAt: instantOf(post.createdAt),
    editedAt: instantOf(post.editedAt),
    seenAt: instantOf(post.seenAt),
    author: isObject(post.author) ? accountOf(post.author) : undefined,
    hashtags: textsOf(post.hashtags),
    links: objectsOf(post.links).map(linkOf),
    urls: Array.isArray(post.urls) ? textsOf(post.urls) : undefined,
    retweetOf: textOf(post.retweetOf),
    replyTo: textOf(post.replyTo),
    quoteOf: textOf(post.quoteOf),
    lang: textOf(post.lang),
    position: positionOf(lat, lon),
    place: boxOf([west, south, east, north]),
    country: textOf(post.country),
    likes: numberOf(post.likes),
    retweets: numberOf(post.retweets),
    impressions: numberOf(post.impressions),
  };
}

const markersOf = ({ hashtags, handles, keywords }: JsonObject): Omit<Team, 'name'> => ({
  hashtags: textsOf(hashtags),
  handles: textsOf(handles),
  keywords: textsOf(keywords),
});

const teamOf = (team: JsonObject): Team => ({ name: required(textOf(team.name), 'team'), ...markersOf(team) });

function gameOf(game: JsonObject): Game {
  const [home, away] = itemsOf(game.score).map(numberOf);
  const goals = objectsOf(game.goals).map(({ at, team }) => ({
    at: required(instantOf(at), 'time of a goal'),
    team: required(textOf(team), 'team of a goal'),
  }));
  return {
    id: required(textOf(game.id), 'id of a game'),
    home: required(textOf(game.home), 'home team'),
    away: required(textOf(game.away), 'away team'),
    start: required(instantOf(game.start), 'start of a game'),
    end: required(instantOf(game.end), 'end of a game'),
    halfTimeStart: instantOf(game.halfTimeStart),
    halfTimeEnd: instantOf(game.halfTimeEnd),
    goals: Array.isArray(game.goals) ? goals : undefined,
    score: home === undefined || away === undefined ? undefined : [home, away],
    ...markersOf(game),
  };
}

export const replayed: JsonFormat = {
  name: 'tweetgraph replay',
  recognises: (record) => Array.isArray(fieldsOf(record.tweetgraph).posts),
  read(record, found) {
    const { posts, accounts, teams, games } = fieldsOf(record.tweetgraph);
    for (const post of objectsOf(posts)) found.item(() => found.posts.push(postOf(post)));
    for (const account of objectsOf(accounts)) found.accounts.push(accountOf(account));
    for (const team of objectsOf(teams)) found.item(() => found.teams.push(teamOf(team)));
    for (const game of objectsOf(games)) found.item(() => found.games.push(gameOf(game)));
  },
};
