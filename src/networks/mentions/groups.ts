import fs from 'node:fs';
import { TweetgraphError, UsageError } from '../../model/errors';
import type { Option } from '../../model/option-list';
import { bareHandle, foldHandle } from '../../model/text/fold';
import { compareNames } from '../../model/text/order';
import { counted, eitherOf } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';
import type { Network } from '../network';
import { fileAttributes } from './accounts';

export const GROUPS_OPTION = {
  type: 'text',
  reaches: 'input',
  value: 'FILE|NAME',
  summary: 'Your own groups: a table of user and group, lines such as "labour: anna,ben", or a node attribute.',
} as const satisfies Option;

export const NO_GROUP = -1;

export interface Grouping {
  names: string[];
  /** For each node, a place in `names`, or `NO_GROUP`. */
  groupOf: Int32Array;
}

/** Numbers the groups by falling size. `nameAt` gives null for a node in none. */
export function groupingBy(order: number, nameAt: (node: number) => string | null): Grouping {
  const written = Array.from({ length: order }, (_unset, node) => nameAt(node));
  const sizes = new Map<string, number>();
  for (const name of written) if (name !== null) sizes.set(name, (sizes.get(name) ?? 0) + 1);
  const names = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)! || compareNames(a, b));
  const places = new Map<string | null, number>(names.map((name, place) => [name, place]));
  return { names, groupOf: Int32Array.from(written, (name) => places.get(name) ?? NO_GROUP) };
}

async function groupsInFile(context: QuestionContext, network: Network, file: string): Promise<Grouping> {
  const nodesByName = new Map<string, number>();
  for (const names of [network.keys, network.labels]) {
    names.forEach((name, node) => nodesByName.set(foldHandle(name), node));
  }
  const { readGroups } = await import('../../ingest/lists/read-groups');
  const memberships = await readGroups(file, {
    isAccount: (cell) => nodesByName.has(foldHandle(cell)),
    warn: (message) => context.warn(message),
  });

  // An account may be listed by a handle that it has since changed.
  const refOf = (account: string): string => `@${foldHandle(account)}`;
  const unknown = memberships.filter(({ account }) => !nodesByName.has(foldHandle(account)));
  const refs = unknown.map(({ account }) => refOf(account));
  const renamed = context.edgeList ? undefined : await context.engine.usersOf(refs);
  const groupAt = new Map<number, string>();
  for (const { account, group, line } of memberships) {
    const node = nodesByName.get(foldHandle(account)) ?? network.numberOf(renamed?.get(refOf(account))?.key ?? '');
    if (node === undefined) continue;
    const earlier = groupAt.get(node) ?? group;
    if (earlier !== group) {
      throw new TweetgraphError(
        `${file}, line ${line}: ${bareHandle(account)} is in both "${earlier}" and "${group}". Keep each account in one group.`,
      );
    }
    groupAt.set(node, group);
  }
  if (groupAt.size === 0 && network.order > 0) {
    throw new TweetgraphError(
      `${file} names no account of the network. List accounts by their handles or ids, such as ${network.labels[0]}.`,
    );
  }
  return groupingBy(network.order, (node) => groupAt.get(node) ?? null);
}

/** The groups that `--groups` names: those of a network file's node attribute, or else of a file. */
export async function userGroups(context: QuestionContext, network: Network, groups: string): Promise<Grouping> {
  const attributes = context.edgeList ? fileAttributes(context.edgeList, network) : [];
  const attribute = attributes.find(({ name }) => name.toLowerCase() === groups.toLowerCase());
  if (!attribute && !fs.existsSync(groups)) {
    const names = attributes.map(({ name }) => name);
    const advice = names.length > 0 ? `Choose ${eitherOf([...names, 'a file'])}.` : 'Give a table of user and group.';
    throw new UsageError(`--groups: there is no file or node attribute "${groups}". ${advice}`);
  }
  const grouping = attribute
    ? groupingBy(network.order, (node) => String(attribute.at(node) ?? '') || null)
    : await groupsInFile(context, network, groups);
  const ungrouped = grouping.groupOf.filter((group) => group === NO_GROUP).length;
  if (ungrouped > 0) context.warn(`Left out of the flows: ${counted(ungrouped, 'account')} in no group.`);
  return grouping;
}
