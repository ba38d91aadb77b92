import fs from 'node:fs';
import { UsageError } from '../../model/errors';
import type { SideOptions } from './side-file';
import { didYouMean } from '../../model/text/suggest';
import { eitherOf } from '../../model/text/wording';
import { ACTIVITIES } from '../../analysis/topics/sets/activities';
import { RISK } from '../../analysis/topics/sets/risk';
import type { Topic } from '../../analysis/topics/topic';

const topicsOf = (set: Record<string, string[]>): Topic[] =>
  Object.entries(set).map(([name, keywords]) => ({ name, keywords }));

const SHIPPED = new Map([
  ['activities', topicsOf(ACTIVITIES)],
  ['risk', topicsOf(RISK)],
]);
export const SET_NAMES = [...SHIPPED.keys()];

/** Catches a mistyped set without reading anything. */
export function checkSet(set: string): void {
  if (SHIPPED.has(set.toLowerCase()) || fs.existsSync(set)) return;
  throw new UsageError(
    `--set: there is no set or file "${set}".${didYouMean(set, SET_NAMES) || ` Choose ${eitherOf([...SET_NAMES, 'a file of YAML, JSON or CSV'])}.`}`,
  );
}

/** The topics of a shipped set, or of a user's file. */
export async function topicSet(set: string, options?: SideOptions): Promise<Topic[]> {
  checkSet(set);
  return SHIPPED.get(set.toLowerCase()) ?? (await import('./read-topics')).readTopics(set, options);
}

const keyOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');

/** The keywords of the named topics, which are in `set` or else in a shipped one. A shipped set's name stands for all of it. */
export async function topicKeywords(names: readonly string[], set?: string, options?: SideOptions): Promise<string[]> {
  const topics = [...(set === undefined ? [] : await topicSet(set, options)), ...[...SHIPPED.values()].flat()];
  return names.flatMap((name) => {
    const topic = topics.find((candidate) => keyOf(candidate.name) === keyOf(name));
    const found = topic ? [topic] : SHIPPED.get(keyOf(name));
    if (found) return found.flatMap(({ keywords }) => keywords);
    const known = [...new Set(topics.map((candidate) => candidate.name))];
    const advice = didYouMean(name, known) || ` Choose ${eitherOf(known)}, or give your own topics with --set FILE.`;
    throw new UsageError(`--topic: there is no topic "${name}".${advice}`);
  });
}
