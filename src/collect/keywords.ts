import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { UsageError } from '../model/errors';
import { listOf } from '../model/options';
import type { Post } from '../model/post';
import { didYouMean } from '../model/text/suggest';
import { eitherOf } from '../model/text/wording';
import { foldTerm } from '../analysis/topics/characters';
import { Matcher } from '../analysis/topics/matcher';
import { readTerms } from '../ingest/lists/read-terms';
import type { Topic } from '../analysis/topics/topic';
import { SET_NAMES, topicSet } from '../ingest/lists/topic-sets';
import type { CollectOptions } from './options';

/** A built-in set, one topic of such a set, or a user's file of topics. */
async function topicsNamed(name: string): Promise<Topic[]> {
  if (SET_NAMES.includes(name.toLowerCase())) return topicSet(name);
  const builtIn = (await Promise.all(SET_NAMES.map((set) => topicSet(set)))).flat();
  const named = builtIn.filter((topic) => topic.name.toLowerCase() === name.toLowerCase());
  if (named.length > 0) return named;
  if (fs.existsSync(name)) return topicSet(name);
  const names = [...SET_NAMES, ...builtIn.map((topic) => topic.name)];
  throw new UsageError(
    `--topic: there is no topic or file "${name}".${didYouMean(name, names) || ` Choose ${eitherOf([...names, 'a file'])}.`}`,
  );
}

/** The distinct keywords that the options give. */
export async function keywordsOf({ track, trackFile, topic }: CollectOptions): Promise<string[]> {
  const typed = listOf(track)
    .map((keyword) => keyword.trim())
    .filter(Boolean);
  if (listOf(track).length > 0 && typed.length === 0) {
    throw new UsageError(`--track names no keyword. Put quotes around a hashtag, as in --track '#afc'.`);
  }
  const listed = trackFile === undefined ? [] : await readTerms(trackFile);
  const topics = (await Promise.all(listOf(topic).map(topicsNamed))).flat();
  const keywords = [...typed, ...listed, ...topics.flatMap(({ keywords }) => keywords)];
  return [...new Map(keywords.map((keyword) => [foldTerm(keyword), keyword])).values()];
}

/** A hashtag or a mention counts even where the text does not show it, as with the tags beside a Bluesky post. */
export function wantedBy(keywords: readonly string[]): ((post: Post) => boolean) | undefined {
  if (keywords.length === 0) return undefined;
  const matcher = new Matcher([keywords]);
  const isIn = (text: string): boolean => matcher.find(text).length > 0;
  const handles = new Set(keywords.filter((keyword) => keyword.startsWith('@')).map(foldTerm));
  return ({ text = '', hashtags, links }) =>
    isIn(text.normalize('NFC')) ||
    hashtags.some((tag) => isIn(`#${tag}`)) ||
    (handles.size > 0 && links.some(({ account }) => handles.has(foldTerm(`@${account.handle ?? account.id}`))));
}

/** A short name for a list of keywords, whatever their order and case. Each list has its own checkpoint. */
export function digestOf(keywords: readonly string[]): string {
  const sorted = keywords.map((keyword) => keyword.toLowerCase()).sort();
  return createHash('sha1').update(sorted.join('\n')).digest('hex').slice(0, 12);
}
