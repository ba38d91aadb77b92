import type { Group } from '../../analysis/coordination/groups';
import { compareText } from '../../model/text/order';
import { iso } from '../../model/time/iso';
import type { Findings } from '../../networks/coordination/findings';
import { correctedP, findCoordination, rankedGroups, ratioOf } from '../../networks/coordination/findings';
import { partsOfKey } from '../../networks/coordination/load-actions';
import type { CoordinationOptions } from '../../networks/coordination/options';
import { COORDINATION_OPTIONS, derivedFor, settingsOf } from '../../networks/coordination/options';
import type { Question } from '../question';

const MOST_NAMED = 3;

export interface CoordinatedGroupRow {
  /** From 1, largest first. */
  group: number;
  size: number;
  accounts: string[];
  /** How many objects at least one of its pairs shares. */
  shared: number;
  first: string;
  last: string;
  /** The objects that the most of its pairs share. */
  pushed: string[];
  /** The accounts that it most often retweeted or replied to together, and the sites that it linked to. */
  sources: string[];
  /** How many times more objects its pairs share than chance would give. */
  ratio: number;
  /** The corrected p-value of its surest pair. */
  p: number;
}

/** The keys with the highest totals. */
function mostCommon(counts: Iterable<{ key: string; count: number }>): string[] {
  const totals = new Map<string, number>();
  for (const { key, count } of counts) totals.set(key, (totals.get(key) ?? 0) + count);
  const byTotal = (one: string, other: string): number =>
    totals.get(other)! - totals.get(one)! || compareText(one, other);
  return [...totals.keys()].sort(byTotal).slice(0, MOST_NAMED);
}

function pushedBy({ pairsByObject }: Group, { objects }: Findings): string[] {
  const nameOf = (object: number): string => partsOfKey(objects.keyAt(object)).name;
  return mostCommon([...pairsByObject].map(([object, count]) => ({ key: nameOf(object), count })));
}

/** Accounts' keys, and domains. */
function sourcesOf({ pairsByObject }: Group, { actions, sources }: Findings): string[] {
  const known = [...pairsByObject].filter(([object]) => actions.sources[object] >= 0);
  const nameOf = (object: number): string => partsOfKey(sources.keyAt(actions.sources[object])).name;
  return mostCommon(known.map(([object, count]) => ({ key: nameOf(object), count })));
}

export const coordinationGroups: Question<CoordinationOptions, CoordinatedGroupRow> = {
  options: COORDINATION_OPTIONS,
  columns: () => ['group', 'size', 'accounts', 'shared', 'first', 'last', 'pushed', 'sources', 'ratio', 'p'],
  derived: derivedFor,
  check: settingsOf,

  async ask(context, options) {
    const findings = await findCoordination(context, options);
    const groups = rankedGroups(findings).slice(0, options.limit);
    const sources = groups.map((group) => sourcesOf(group, findings));
    const users = await context.engine.usersOf([...new Set(sources.flat())]);
    return groups.map((group, place) => ({
      group: place + 1,
      size: group.accounts.length,
      accounts: Array.from(group.accounts, (account) => findings.members.get(account)!.label),
      shared: group.pairsByObject.size,
      first: iso(group.first),
      last: iso(group.last),
      pushed: pushedBy(group, findings),
      sources: sources[place].map((source) => users.get(source)?.label ?? source),
      ratio: ratioOf(group),
      p: correctedP(findings, group),
    }));
  },
};
