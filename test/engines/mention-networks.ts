// The traversals that questions about the mention network run, for the engines that have a quicker way to them.
import { linkConditions } from '../../src/networks/mentions/links';

const LINKS = { links: { take: 'count' } };
const SPAN = { first: { take: 'min', of: 'createdAt' }, last: { take: 'max', of: 'createdAt' } };
const PERIOD = { field: 'createdAt', is: 'within', ranges: [{ from: 0, to: 5000 }] };
const among = (field) => ({ field, is: 'in', values: ['11', '@ann', '@bob', 'Cy', '@12', 'nobody'] });

export const EDGE_LISTS = [{}, { selfLoops: true }, { kinds: ['relayed', 'reply'] }].flatMap((options) => {
  const edges = { where: linkConditions(options), by: ['author', 'mentioned'], order: ['author', 'mentioned'] };
  const replies = { take: 'count', where: { field: 'kind', is: 'in', values: ['reply'] } };
  return [
    { ...edges, measures: LINKS },
    { ...edges, measures: LINKS, twoWay: true },
    { ...edges, measures: { ...LINKS, replies, ...SPAN } },
    { ...edges, measures: LINKS, where: [PERIOD, ...edges.where] },
    { ...edges, measures: LINKS, where: [...edges.where, among('authorKey'), among('mentionedKey')] },
  ];
});

const ranking = (user, other, where = []) => ({
  where: [...linkConditions({}), ...where],
  by: [user, `${user}Key`],
  measures: { degree: { take: 'distinct', of: other }, ...LINKS },
  order: ['degree', user],
  limit: 3,
});

export const MENTION_TRAVERSALS = [
  ...EDGE_LISTS,
  ranking('mentioned', 'author'),
  ranking('author', 'mentioned'),
  ranking('author', 'mentioned', [among('authorKey')]),
  { where: linkConditions({}), by: [], measures: { ...LINKS, senders: { take: 'distinct', of: 'author' } } },
  { where: [{ field: 'author', is: 'missing' }], by: [], measures: { ...LINKS, ...SPAN } },
  { where: [{ field: 'author', is: 'present' }], by: ['author'], measures: LINKS, order: ['author'] },
];

export async function mentionAnswersOf(engine) {
  const answers = [];
  for (const traversal of MENTION_TRAVERSALS) answers.push(await engine.traverse(traversal));
  return answers;
}
