import fc from 'fast-check';
import { DuckDbEngine } from '../../src/engines/duckdb/duckdb-engine';
import { MemoryEngine } from '../../src/engines/memory/memory-engine';
import { MentionEngine } from '../../src/engines/mentions/mention-engine';
import { numberRows, withUserKeys } from '../../src/engines/numbered-rows';
import { toBatch } from '../../src/ingest/counting/to-batch';
import { packedBatch, packMentions } from '../../src/model/records/packed';
import { EDGE_LISTS, mentionAnswersOf } from './mention-networks';
import { inMemory, posts } from './records';

const neverNeeded = () => Promise.reject(new Error('It handed over to a general engine.'));
const general = async () => new MemoryEngine();

/** Every other batch comes packed, as from a reading thread. */
async function holding(all, engine) {
  async function* batches() {
    for (const [place, post] of all.entries()) {
      const batch = toBatch({ posts: [post] }, 0, true, []);
      yield place % 2 === 0 ? batch : packedBatch(packMentions(batch), { source: 0, handles: [], profiles: [] });
    }
  }
  const [kept = 0] = await engine.store(batches());
  return kept;
}

async function usersIn(engine) {
  const found = await engine.usersOf(['11', '12', '13', 'Cy', '@ann', '@bob', '@cy', '@11', '@12', '@nobody']);
  return [...found].map(([ref, { key, id, handle, label }]) => [ref, key, id, handle, label]);
}

const edgesIn = ({ size, names, keys, columns: { author, mentioned, ...measures } }) => ({
  users: keys.toSorted(),
  edges: Array.from({ length: size }, (_unset, row) => [
    ...[author[row], mentioned[row]].flatMap((user) => [keys[user], names.users[user]]),
    ...Object.values(measures).map((column) => column[row]),
  ]),
});

test('by itself, it answers about mentions as the Graphology graph does', () =>
  fc.assert(
    fc.asyncProperty(posts, async (all) => {
      const engine = new MentionEngine(neverNeeded);
      const reference = await inMemory([{ posts: all }]);
      expect(await holding(all, engine)).toBe(await holding(all, new MemoryEngine()));
      expect(await mentionAnswersOf(engine)).toEqual(await mentionAnswersOf(reference));
      expect(await usersIn(engine)).toEqual(await usersIn(reference));
      for (const traversal of EDGE_LISTS) {
        const expected = numberRows(await reference.traverse(withUserKeys(traversal)), traversal);
        expect(edgesIn(await engine.numbered(traversal))).toEqual(edgesIn(expected));
      }
    }),
    { numRuns: 150 },
  ));

test('it loses nothing by handing over, at any point of the reading', () =>
  fc.assert(
    fc.asyncProperty(posts, fc.nat(30), async (all, mostItems) => {
      const engine = new MentionEngine(general, mostItems);
      const reference = await inMemory([{ posts: all }]);
      expect(await holding(all, engine)).toBe(await holding(all, new MemoryEngine()));
      // Only a general engine can group by kind.
      const byKind = { where: [], by: ['kind'], measures: { links: { take: 'count' } }, order: ['kind'] };
      expect(await engine.traverse(byKind)).toEqual(await reference.traverse(byKind));
      expect(await mentionAnswersOf(engine)).toEqual(await mentionAnswersOf(reference));
      expect(await usersIn(engine)).toEqual(await usersIn(reference));
    }),
    { numRuns: 100 },
  ));

test('a hand-over to DuckDB credits each tweet to the first file that has it', async () => {
  const files = [['1', '2'], ['2', '3', '4'], ['1'], ['4', '5']];
  async function* batches() {
    for (const [source, ids] of files.entries()) {
      for (const id of ids) yield toBatch({ posts: [mentioning(id, 'ann', 'bob')] }, source, true, []);
    }
  }
  for (const mostItems of [0, 8, 10, 100]) {
    const engine = new MentionEngine(() => DuckDbEngine.temporary(true), mostItems);
    const kept = await engine.store(batches());
    await engine.close();
    expect(Array.from(kept, (count) => count ?? 0)).toEqual([2, 2, 0, 1]);
  }
});

const mentioning = (id, handle, mentioned) => ({
  id,
  collected: true,
  author: { handle },
  hashtags: [],
  links: [{ kind: 'mention', account: { handle: mentioned } }],
});

test('labels sort by code point without case, also beyond ASCII and after a long common start', async () => {
  const sorted = [
    'a',
    'a_long_common_start_a',
    'A_long_common_start_B',
    'az',
    'aé1z',
    'AÉ2a',
    'aü',
    'B',
    '\uffee',
    '😀',
  ];
  const engine = new MentionEngine(neverNeeded);
  await holding(sorted.map((handle, id) => mentioning(`${id}`, handle, 'hub')).reverse(), engine);
  expect((await engine.traverse(EDGE_LISTS[0])).map(({ author }) => author)).toEqual(sorted);
});

test('a deleted Bluesky account loses its posts', async () => {
  const engine = new MentionEngine(general);
  const deletion = { id: 'at://did:plc:ann', collected: false, deleted: true, hashtags: [], links: [] };
  const written = ['ann', 'bob'].map((name) => mentioning(`at://did:plc:${name}/app.bsky.feed.post/1`, name, 'hub'));
  await holding([...written, deletion], engine);
  expect(await engine.traverse(EDGE_LISTS[0])).toEqual([{ author: 'bob', mentioned: 'hub', links: 1 }]);
});
