// What the conformance suite asks. A new question needs an entry here only if it cannot be asked with no options.
import fs from 'node:fs';
import path from 'node:path';
import { scratchFile } from '../support/scratch';

const manifest = JSON.parse(fs.readFileSync(path.resolve(__dirname, '../../oclif.manifest.json'), 'utf8'));

/** The flags of each command that can explain itself, which is to say each question, by its name. */
export const QUESTION_FLAGS = Object.fromEntries(
  Object.values(manifest.commands)
    .filter(({ flags }) => flags.explain)
    .map(({ id, flags }) => [id.replaceAll(':', ' '), Object.values(flags)]),
);

export const camelCase = (flag) => flag.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase());

/** The options that a question needs, from the names that a data set offers. */
export const neededOptions = ({ users, lat }) => ({
  'mentions ego': { of: users[0] },
  'mentions profile': { of: users[0] },
  'mentions path': { from: users[0], to: users[1], undirected: true },
  'mentions flows': { rewirings: 1 },
  'mentions polarization': { rewirings: 2 },
  'hashtags split': { lat },
  compare: { split: 'lang' },
  'coordination pairs': { alpha: 1, minShared: 1, window: '5m' },
  'coordination groups': { alpha: 1, minShared: 1, window: '1m' },
  'coordination evidence': { of: users[0], alpha: 1, minShared: 1, window: '5m' },
  terms: { list: scratchFile('terms.txt', 'goal\n#reds\nred army\nétoile\nwhat a\n') },
  ages: { lexicon: scratchFile('ages.csv', 'term,weight\n_intercept,23\ngoal,-40\nthe,90\n') },
});

const MORE_OPTIONS = ({ hashtags, games }) => ({
  tweets: [{ limit: 7 }],
  'mentions top': [{ limit: 3 }, { by: 'sent', limit: 3 }],
  'mentions ego': [{ depth: 2 }],
  'mentions flows': [{ groups: 'camp' }],
  'mentions bridges': [{ groups: 'community' }],
  'hashtags top': [{ limit: 4 }],
  'hashtags cooccur': [{ with: hashtags[0] }, { limit: 5 }],
  timeline: [{ every: '7h' }, { game: games[0], every: '1m' }],
});

/** Each choice and each switch among a question's own flags, found in the manifest, and a few values besides. */
export function variantsOf(name, names) {
  const own = (QUESTION_FLAGS[name] ?? []).filter(({ helpGroup }) => helpGroup === undefined);
  const found = own.flatMap(({ name: flag, type, options = [] }) =>
    (type === 'boolean' ? [true] : options).map((value) => ({ [camelCase(flag)]: value })),
  );
  // The kinds of link matter to `compare` only when it compares communities or camps.
  const grouped = name === 'compare' ? { split: 'group', groups: 'community' } : {};
  const valid = found.map((options) => ('kinds' in options ? { ...options, ...grouped } : options));
  return [...valid, ...(MORE_OPTIONS(names)[name] ?? [])];
}

/**
 * The only refusals that the suite accepts, from every engine alike. Each is of a scope or an option that leaves the
 * question nothing to answer. Any other fails, so that a question cannot pass by refusing everywhere.
 */
export const EXPECTED_REFUSALS = {
  compare: /^There is nothing to compare/,
  'games check': /^This answer cannot be split/,
  'games list': /^This answer cannot be split/,
};

/** Each question meets one of these. */
export const splitsOf = ({ since }) => [
  { split: 'lang', limit: 2 },
  { split: 'week', tz: 'Europe/London' },
  { split: 'group', groups: 'community', limit: 3 },
  { split: undefined, splitAt: since },
];

export const scopesOf = ({ users, hashtags, teams, games, since, until, near, bbox, topic, text, domain, where }) => [
  { since, until, tz: 'Asia/Kathmandu' },
  { lang: ['en', 'fr'], retweets: false },
  { hashtag: hashtags },
  { author: [...users, 'no_such_user'] },
  { allHashtags: hashtags.slice(0, 2) },
  { text, mentioning: users },
  { domain },
  { team: teams[0] },
  { game: games },
  { duringGames: true },
  { near, radius: '30km', places: true },
  { bbox },
  { topic },
  { groups: 'community', group: 1 },
  ...(where ? [{ where }] : []),
  { topic: 'goals', set: scratchFile('topics.json', '{"goals": ["goal", "étoile", "#derby", "red army"]}') },
  { until, team: teams, game: games[0], hashtag: hashtags[0], author: users },
];
