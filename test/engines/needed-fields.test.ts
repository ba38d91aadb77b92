// Files that are opened for one question keep only the fields that it names. That must change no answer.
import { NETWORKS } from '../../src/networks/catalog';
import { buildNetwork } from '../../src/output/export/export';
import { QUESTIONS } from '../../src/questions/catalog';
import { ask } from '../../src/questions/question';
import { fieldsOfSplit } from '../../src/questions/split/options';
import { fieldsOfScope } from '../../src/scope/scope';
import { fieldsNeededBy } from '../../src/session/needed-fields';
import { Session } from '../../src/session/session';
import { attributeFiles, AWKWARD_NAMES, awkwardFiles } from './awkward';
import { neededOptions, scopesOf, variantsOf } from './cases';

const files = [...awkwardFiles(), ...attributeFiles()];
const sessions = new Map();
afterAll(() => Promise.all([...sessions.values()].map((session) => session.close())));

async function contextOf(fields, options) {
  const name = fields ? [...new Set(fields)].sort().join() : 'memory';
  if (!sessions.has(name))
    sessions.set(name, await Session.open({ files, fields, engine: fields ? 'duckdb' : 'memory' }));
  return sessions.get(name).contextFor(options);
}

async function expectSame(reader, options, answer) {
  const fields = [...fieldsNeededBy(reader, options), ...fieldsOfScope(options), ...fieldsOfSplit(options)];
  // A question may refuse options that clash. A missing column is another kind of error.
  const outcome = (context) =>
    answer(context).catch((error) => {
      if (!/^(Tweetgraph|Usage)Error$/.test(error.name)) throw error;
      return error.message;
    });
  const expected = await outcome(await contextOf(undefined, options));
  expect([options, await outcome(await contextOf(fields, options))]).toEqual([options, expected]);
}

test.each(Object.keys(QUESTIONS))('%s', async (name) => {
  for (const variant of [{}, ...variantsOf(name, AWKWARD_NAMES)]) {
    const options = { ...neededOptions(AWKWARD_NAMES)[name], ...variant };
    await expectSame(QUESTIONS[name], options, (context) => ask(QUESTIONS[name], context, options));
  }
});

test.each(Object.keys(NETWORKS))('the edges of %s', async (name) => {
  for (const options of [{}, { ignore: ['ann', 'no_such_user'] }]) {
    await expectSame(NETWORKS[name], options, async (context) => {
      const network = await buildNetwork(name, context, options, false);
      return [Array.from(network.weights, (_weight, edge) => network.edge(edge)), context.warnings];
    });
  }
});

test('every scope, of a question that itself reads no field', async () => {
  const { activity } = QUESTIONS;
  expect(activity.reads).toEqual([]);
  for (const scope of [...scopesOf(AWKWARD_NAMES), { hashtag: 'absent' }, { lang: 'xx' }, { domain: 'absent.org' }]) {
    await expectSame(activity, scope, (context) => ask(activity, context, scope));
  }
});
