import fs from 'node:fs';
import { foldAttribute } from '../../model/attributes';
import { TweetgraphError, UsageError } from '../../model/errors';
import type { Option, OptionList } from '../../model/option-list';
import { bareHandle, foldHandle } from '../../model/text/fold';
import { compareNames } from '../../model/text/order';
import { didYouMean } from '../../model/text/suggest';
import { counted, eitherOf, grouped } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';
import type { CampOptions } from '../camps/options';
import { CAMP_OPTIONS, FEWEST_TO_SPLIT } from '../camps/options';
import type { CommunityOptions } from '../communities/options';
import { COMMUNITY_OPTIONS } from '../communities/options';
import { largestPart } from '../components';
import type { Finding, FoundKind } from '../find-groups';
import { findGroups, FOUND_KINDS, foundKindOf, NO_GROUP } from '../find-groups';
import type { Network } from '../network';
import { simpleNetwork } from '../simple-network';
import { fileAttributes } from './accounts';
import { groupsOfAttribute } from './attribute-groups';
import type { MentionOptions } from './links';
import { mentionNetwork } from './mention-network';

export const GROUPS_OPTION = {
  type: 'text',
  reaches: 'input',
  builtIn: FOUND_KINDS,
  value: 'FILE|NAME',
  summary: 'A table of user and group, lines such as "labour: anna,ben", an attribute of accounts, camp or community.',
} as const satisfies Option;

export interface GroupOptions extends CampOptions, CommunityOptions {
  /** A file of groups, an attribute of accounts or of a network file's nodes, `camp` or `community`. */
  groups?: string;
}

/** The options of a question that takes `--groups`. */
export const groupOptions = (byDefault: FoundKind): OptionList<GroupOptions> => ({
  groups: { ...GROUPS_OPTION, summary: `${GROUPS_OPTION.summary} Default: ${byDefault}.` },
  ...CAMP_OPTIONS,
  ...COMMUNITY_OPTIONS,
});

export function checkGroupOptions({ groups, balance }: GroupOptions, byDefault: FoundKind): void {
  if (balance === undefined || foundKindOf(groups ?? byDefault) === 'camp') return;
  throw new UsageError('--balance applies only to camps. Leave it out, or give --groups camp.');
}

export interface Grouping {
  names: string[];
  /** For each node, a place in `names`, or `NO_GROUP`. */
  groupOf: Int32Array;
  /** Only for groups that were worked out from the network. Their names are their numbers. */
  finding?: Finding;
  /** Where they were found, if that was in a wider scope than the network's. */
  origin?: Origin;
}

export interface Origin {
  context: QuestionContext;
  network: Network;
  grouping: Grouping;
  /** The labels that have been worked out so far. */
  labels: Map<number, string>;
}

/** What a row calls a group: its name, or the number of a camp or a community. */
export const groupInRow = ({ names, finding }: Grouping, group: number): string | number =>
  finding ? group + 1 : names[group];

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

function warnOfCamps(context: QuestionContext, network: Network, groupOf: Int32Array): void {
  const part = largestPart(simpleNetwork(network));
  const outside = groupOf.filter((group) => group === NO_GROUP).length;
  if (part.order < FEWEST_TO_SPLIT) {
    const has = `its largest connected part has ${counted(part.order, 'account')}`;
    context.warn(`The network is too small to split into camps: ${has}, and ${FEWEST_TO_SPLIT} are needed.`);
  } else if (outside > 0) {
    const share = `${grouped(outside)} of ${counted(network.order, 'account')}`;
    context.warn(`In no camp: ${share}, which are outside the largest connected part.`);
  }
}

/** In a split, groups that no `--groups` names are found in each part. */
export function warnOfOwnNumbers(context: QuestionContext, kind: FoundKind): void {
  if (!context.part) return;
  const afresh = `Each part has its own ${kind === 'camp' ? 'camps' : 'communities'}`;
  context.part.unsplit.warn(`${afresh}, so ${kind} 1 of one part need not be ${kind} 1 of another.`);
}

/** The camps or the communities. */
export async function foundGroups(
  context: QuestionContext,
  network: Network,
  kind: FoundKind,
  { balance, algorithm, resolution, unweighted }: GroupOptions,
): Promise<Grouping> {
  const finding = { kind, balance, algorithm, resolution, unweighted };
  const { groupOf, count } = await findGroups(network, finding);
  if (kind === 'camp') warnOfCamps(context, network, groupOf);
  warnOfOwnNumbers(context, kind);
  return { names: Array.from({ length: count }, (_unset, group) => String(group + 1)), groupOf, finding };
}

const origins = new WeakMap<QuestionContext, Promise<Origin>>();

/** The groups of `--groups` on the mention network of the scope without `--group` and `--split`. They are found once. */
export function undividedGroups(
  { undivided }: QuestionContext,
  groups: string,
  options: GroupOptions & MentionOptions,
): Promise<Origin> {
  const find = async (): Promise<Origin> => {
    const network = await mentionNetwork(undivided, options);
    const grouping = await namedGroups(undivided, network, groups, options);
    return { context: undivided, network, grouping, labels: new Map() };
  };
  const origin = origins.get(undivided) ?? find();
  origins.set(undivided, origin);
  return origin;
}

/** The same groups, with the same names and order, on the network of a group or a part. */
function carriedOver(origin: Origin, { keys }: Network): Grouping {
  const { network, grouping } = origin;
  const groupOf = Int32Array.from(keys, (key) => grouping.groupOf[network.numberOf(key) ?? -1] ?? NO_GROUP);
  return { ...grouping, groupOf, origin };
}

/** The groups that `--groups` names: those of an attribute, camps or communities, or a file's. */
export async function namedGroups(
  context: QuestionContext,
  network: Network,
  groups: string,
  options: GroupOptions,
): Promise<Grouping> {
  if (context.undivided !== context) return carriedOver(await undividedGroups(context, groups, options), network);
  const attributes = context.edgeList ? fileAttributes(context.edgeList, network) : [];
  const attribute = attributes.find(({ name }) => name.toLowerCase() === groups.toLowerCase());
  const kind = foundKindOf(groups);
  if (attribute) {
    if (kind) context.warn(`--groups: the file's node attribute "${attribute.name}" is used, as your own groups.`);
    return groupingBy(network.order, (node) => String(attribute.at(node) ?? '') || null);
  }
  const known = await context.attributes();
  const own = known.find(({ name, ofAccounts }) => name === foldAttribute(groups) && (ofAccounts || !kind));
  if (own) {
    if (kind) context.warn(`--groups: the accounts' attribute "${own.header}" is used, as your own groups.`);
    const groupOf = await groupsOfAttribute(context, own);
    return groupingBy(network.order, (node) => groupOf.get(network.keys[node]) ?? null);
  }
  if (kind) return foundGroups(context, network, kind, options);
  if (fs.existsSync(groups)) return groupsInFile(context, network, groups);
  const names = [...attributes.map(({ name }) => name), ...known.map(({ header }) => header)];
  const advice = names.length > 0 ? `Choose ${eitherOf([...names, 'a file'])}.` : 'Give a table of user and group.';
  const found = `To find groups in the network, give ${eitherOf(FOUND_KINDS)}.`;
  throw new UsageError(
    `--groups: there is no file or ${context.edgeList ? 'node ' : ''}attribute "${groups}".${didYouMean(groups, [...names, ...FOUND_KINDS])} ${advice} ${found}`,
  );
}

/** `leftOutOf` ends the words "Left out of". Camps have a warning of their own. */
export function warnOfUngrouped(context: QuestionContext, { groupOf, finding }: Grouping, leftOutOf: string): void {
  const ungrouped = groupOf.filter((group) => group === NO_GROUP).length;
  if (ungrouped > 0 && !finding)
    context.warn(`Left out of ${leftOutOf}: ${counted(ungrouped, 'account')} in no group.`);
}

/** The groups among which flows are counted. */
export async function userGroups(
  context: QuestionContext,
  network: Network,
  groups: string,
  options: GroupOptions = {},
): Promise<Grouping> {
  const grouping = await namedGroups(context, network, groups, options);
  warnOfUngrouped(context, grouping, 'the flows');
  return grouping;
}

/** The groups that `--groups` names, or else the camps. */
export const groupsOrCamps = (context: QuestionContext, network: Network, options: GroupOptions): Promise<Grouping> =>
  options.groups === undefined
    ? foundGroups(context, network, 'camp', options)
    : namedGroups(context, network, options.groups, options);
