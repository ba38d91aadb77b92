// What is known of the accounts in a network, beyond their place in it.
import type { KeepOption } from '../../model/attributes';
import type { AttributeValue, EdgeList } from '../../model/edge-list';
import { valuesByAccount } from '../../model/records/account-attributes';
import { attributeColumns } from '../../scope/attribute-columns';
import type { QuestionContext } from '../../scope/context';
import type { Attribute } from '../attribute';
import { numericAttribute, typeOfValues } from '../attribute';
import { METRIC_IDS } from '../metrics/catalog';
import type { Network } from '../network';
import { ownAttribute } from '../own-attribute';

/** Above this, reading every user is cheaper than naming the wanted ones. */
const MOST_NAMED = 5000;

/** Columns that our own exports have, and that are always worked out afresh. */
const DERIVED = ['inDegree', 'outDegree', 'received', 'sent', 'pagerank', 'first', 'last'];
/** A file's attribute with one of these names is kept beside ours, as `communityInFile` and the like. */
const TAKEN = ['id', 'label', 'community', '__proto__'];

/** No attribute of a tweet or an account takes one of these names among a network's nodes. */
export const RESERVED_FOR_NODES = [...TAKEN, ...DERIVED, ...METRIC_IDS];

/** The attributes that a network file gives its nodes, under the file's own names. */
export function fileAttributes({ keys, attributes }: EdgeList, network: Network): Attribute[] {
  if (attributes.size === 0) return [];
  const placeOf = new Map(keys.map((key, place) => [key, place]));
  return [...attributes].map(([name, values]) => ({
    name,
    type: typeOfValues(values),
    at: (node) => values[placeOf.get(network.keys[node])!] ?? null,
  }));
}

function fromFile(list: EdgeList, network: Network): Attribute[] {
  const attributes = fileAttributes(list, network)
    .filter(({ name }) => !DERIVED.includes(name))
    .map((attribute) =>
      TAKEN.includes(attribute.name) ? { ...attribute, name: `${attribute.name}InFile` } : attribute,
    );
  const hasOwnIds = network.keys.some((key, node) => key.toLowerCase() !== network.labels[node].toLowerCase());
  if (!hasOwnIds || list.attributes.has('accountId')) return attributes;
  return [{ name: 'accountId', type: 'string', at: (node) => network.keys[node] }, ...attributes];
}

async function fromTweets(context: QuestionContext, network: Network): Promise<Attribute[]> {
  const { engine } = context;
  const isFew = network.order <= MOST_NAMED;
  const found = isFew ? [...(await engine.usersOf(network.keys)).values()] : await engine.allUsers();
  const users = new Map(found.map((user) => [user.key, user]));
  const read = (property: 'id' | 'name' | 'followers' | 'verified') => {
    return (node: number): AttributeValue => users.get(network.keys[node])?.[property] ?? null;
  };

  const { keys, columns } = await context.numbered({
    where: [isFew ? { field: 'authorKey', is: 'in', values: network.keys } : { field: 'author', is: 'present' }],
    by: ['author'],
    measures: { tweets: { take: 'count' } },
  });
  const tweets = new Float64Array(network.order);
  columns.author.forEach((author, row) => {
    const node = network.numberOf(keys[author]);
    if (node !== undefined) tweets[node] = columns.tweets[row];
  });
  return [
    { name: 'accountId', type: 'string', at: read('id') },
    { name: 'name', type: 'string', at: read('name') },
    { name: 'followers', type: 'integer', at: read('followers') },
    { name: 'verified', type: 'boolean', at: read('verified') },
    numericAttribute('tweets', 'integer', tweets),
  ];
}

async function fromAccountTables(
  context: QuestionContext,
  network: Network,
  options: KeepOption,
  taken: readonly string[],
): Promise<Attribute[]> {
  const columns = (await attributeColumns(context, options, taken)).filter(({ ofAccounts }) => ofAccounts);
  if (columns.length === 0) return [];
  const values = valuesByAccount(await context.engine.accountAttributes());
  return columns.map((own) => ownAttribute(own, (node) => values.get(network.keys[node])?.get(own.name)));
}

/** Each account's id, profile, number of tweets and attributes, or what a network file says of it. */
export async function accountAttributes(
  context: QuestionContext,
  network: Network,
  options: KeepOption = {},
): Promise<Attribute[]> {
  if (context.edgeList) return fromFile(context.edgeList, network);
  const described = await fromTweets(context, network);
  const taken = [...RESERVED_FOR_NODES, ...described.map(({ name }) => name)];
  return [...described, ...(await fromAccountTables(context, network, options, taken))];
}
