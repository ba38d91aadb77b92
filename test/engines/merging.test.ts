// The rules of merging, worked by hand. Each import is apart, so an engine must merge with what it has stored.
import { emptyBatch } from '../../src/model/records/records';
import { describeEachEngine } from './each-engine';
import { FIXTURES, storeChunks } from './records';

jest.setTimeout(600_000);

const post = (id, more = {}) => ({
  id,
  collected: true,
  createdAt: 1000,
  text: 'hi',
  hashtags: [],
  links: [],
  ...more,
});
const mention = (account, kind = 'mention') => ({ kind, account });
const add = async (engine, ...posts) => (await storeChunks(engine, [{ posts }]))[0] ?? 0;
const rows = async (engine, ...by) => (await engine.traverse({ where: [], by, order: by })).map(Object.values);

describeEachEngine((withEngine) => {
  test('the fuller record and the higher counters win', () =>
    withEngine(async (engine) => {
      expect(await add(engine, post('1', { text: 'cut…', hashtags: ['cut'], likes: 9, retweets: 1 }))).toBe(1);
      expect(await add(engine, post('1', { text: 'cut no more', hashtags: ['a', 'b'], likes: 2, lang: 'en' }))).toBe(0);
      expect(await add(engine, post('1', { text: 'c', retweets: 4 }))).toBe(0);
      expect(await rows(engine, 'text', 'hashtag', 'likes', 'retweets', 'lang')).toEqual([
        ['cut no more', 'a', 9, 4, 'en'],
        ['cut no more', 'b', 9, 4, 'en'],
      ]);
    }));

  test("a record's own list of web links wins over links in the text, whichever record is fuller", () =>
    withEngine(async (engine) => {
      const text = 'read http://t.co/a and see http://t.co/b';
      await add(engine, post('1', { text }), post('2', { text }));
      await add(
        engine,
        post('1', { text: 'read…', urls: ['https://news.example.com/a'] }),
        post('2', { text, urls: [] }),
      );
      expect(await rows(engine, 'id', 'text', 'url', 'domain')).toEqual([
        ['1', text, 'https://news.example.com/a', 'example.com'],
      ]);
      await add(engine, post('1', { text: `${text} #more`, hashtags: ['more'] }));
      expect(await rows(engine, 'hashtag', 'url')).toEqual([['more', 'https://news.example.com/a']]);
      await add(engine, post('1', { deleted: true }));
      expect(await engine.traverse({ withContext: true, where: [], by: ['url'] })).toEqual([]);
    }));

  test('context counts once it is collected, and a deleted post never again', () =>
    withEngine(async (engine) => {
      await storeChunks(engine, [FIXTURES]);
      expect(await add(engine, post('1', { collected: false, hashtags: ['a'] }), post('2', { replyTo: '3' }))).toBe(1);
      expect(await rows(engine, 'id')).toEqual([['2']]);
      expect(await add(engine, post('1', { text: undefined }), post('3'))).toBe(2);
      expect(await rows(engine, 'id', 'text', 'game')).toEqual([['1', 'hi', 'one']]);
      await add(engine, post('1', { deleted: true }));
      expect(await add(engine, post('1', { text: 'back again' }))).toBe(0);
      expect(await rows(engine, 'id')).toEqual([['2'], ['3']]);
    }));

  test('a later file that ties a handle to an id joins the two users, and the handle can move on', () =>
    withEngine(async (engine) => {
      const links = [mention({ handle: 'ANN' }), mention({ id: '7' }, 'reply')];
      await add(engine, post('1', { author: { handle: 'bob' }, links }));
      expect(await rows(engine, 'mentioned', 'kind')).toEqual([
        ['7', 'reply'],
        ['ANN', 'mention'],
      ]);

      await add(engine, post('2', { author: { id: '7', handle: 'Ann' }, createdAt: 2000 }));
      expect(await rows(engine, 'mentioned', 'kind')).toEqual([['Ann', 'reply']]);

      await add(engine, post('3', { author: { id: '8', handle: 'ann' }, createdAt: 3000 }));
      expect(await rows(engine, 'mentioned', 'kind')).toEqual([
        ['7', 'reply'],
        ['ann', 'mention'],
      ]);

      await add(engine, post('4', { author: { id: '7', handle: 'Annie' }, createdAt: 4000 }));
      expect(await rows(engine, 'id', 'author')).toEqual([
        ['1', 'bob'],
        ['2', 'Annie'],
        ['3', 'ann'],
        ['4', 'Annie'],
      ]);
      expect(Object.fromEntries(await engine.usersOf(['@ann', '@annie', '7', '@cy']))).toEqual({
        '@ann': { key: '8', id: '8', handle: 'ann', label: 'ann' },
        '@annie': { key: '7', id: '7', handle: 'Annie', label: 'Annie' },
        7: { key: '7', id: '7', handle: 'Annie', label: 'Annie' },
      });
    }));

  test('@12345 is the account of that id, until that account has a handle or another holds this one', () =>
    withEngine(async (engine) => {
      const mentioned = () => rows(engine, 'mentioned', 'mentionedKey');
      await add(engine, post('1', { links: [mention({ handle: '12345' })] }));
      expect(await mentioned()).toEqual([['12345', '@12345']]);
      await add(engine, post('2', { author: { id: '12345' } }));
      expect(await mentioned()).toEqual([['12345', '12345']]);
      expect(await engine.allUsers()).toEqual([{ key: '12345', id: '12345', label: '12345' }]);
      await add(engine, post('3', { author: { id: '12345', handle: 'ann' } }));
      expect(await mentioned()).toEqual([['12345', '@12345']]);
      expect((await engine.allUsers()).map(({ key }) => key)).toEqual(['12345', '@12345']);
      await add(engine, post('4', { author: { id: '9', handle: '12345' } }));
      expect(await mentioned()).toEqual([['12345', '9']]);
    }));

  test('two users with one label stay apart, and an id that is a word answers to that handle', () =>
    withEngine(async (engine) => {
      await add(
        engine,
        post('1', { author: { id: '9', handle: '12345' }, links: [mention({ handle: 'shopcare' })] }),
        post('2', { author: { id: '12345' } }),
        post('3', { author: { id: 'ShopCare' }, links: [mention({ id: '12345' })] }),
      );
      const counted = { where: [], by: ['user', 'userKey'], measures: { n: { take: 'count' } }, order: ['user'] };
      expect((await engine.traverse(counted)).map(Object.values)).toEqual([
        ['12345', '12345', 2],
        ['12345', '9', 1],
        ['ShopCare', 'ShopCare', 2],
      ]);
    }));

  test('a corrected game replaces the old one, and its tweets are found afresh', () =>
    withEngine(async (engine) => {
      await add(engine, ...[0, 5000, 5001].map((createdAt) => post(`${createdAt}`, { createdAt, text: 'Goal!' })));
      const [game] = FIXTURES.games;
      await storeChunks(engine, [{ teams: FIXTURES.teams, games: [game] }]);
      expect(await rows(engine, 'id', 'game', 'team')).toEqual([
        ['0', 'one', 'Blues'],
        ['5000', 'one', 'Blues'],
      ]);
      await storeChunks(engine, [{ games: [{ ...game, start: 1, end: 5001 }] }]);
      expect(await rows(engine, 'id', 'game')).toEqual([
        ['5000', 'one'],
        ['5001', 'one'],
      ]);
      await storeChunks(engine, [{ games: [{ ...game, id: 'moved', start: 5001, end: 9000 }] }]);
      expect(await rows(engine, 'id', 'game')).toEqual([['5001', 'moved']]);
      await storeChunks(engine, [{ teams: [{ ...FIXTURES.teams[1], keywords: ['miss'] }] }]);
      expect(await rows(engine, 'id', 'game')).toEqual([]);
    }));

  test('the last checkpoint of each name is kept', () =>
    withEngine(async (engine) => {
      async function* batches(...checkpoints) {
        for (const some of checkpoints) yield { ...emptyBatch(), checkpoints: some };
      }
      await engine.store(batches({ a: '1', b: '1' }, { a: '2' }));
      await engine.store(batches({ b: '3' }));
      expect(await Promise.all(['a', 'b', 'c'].map((name) => engine.checkpoint(name)))).toEqual(['2', '3', undefined]);
    }));
});
