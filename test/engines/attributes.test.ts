// The user's own columns, from files to answers, worked by hand.
import { questionNamed } from '../../src/questions/catalog';
import { ask } from '../../src/questions/question';
import { Load } from '../../src/session/load';
import { Session } from '../../src/session/session';
import { storeBatches } from '../../src/session/store-batches';
import { scratchFile } from '../support/scratch';
import { describeEachEngine } from './each-engine';
import { storeChunks } from './records';

jest.setTimeout(600_000);

const ID = '57030613367776051';
const TWEETS = `tweet_id,screen_name,created_at,text,Stance,score,code
${ID}1,ann,2015-02-24T19:35:52Z,hello @bob,"For, mostly",1.0,007
${ID}2,bob,2015-02-24T19:35:53Z,hello @ann and @cy,None,0.5,
${ID}3,cy,2015-02-24T19:35:54Z,hello there @ann,,-2,12
${ID}4,dee,2015-02-24T19:35:55Z,hello again @ann,Against,NA,n/a
`;
const ACCOUNTS = 'handle,party,stance\n@Ann,red,Against\nbob,red,\ncy,blue,Unsure\n';

async function add(engine, ...tables) {
  const load = new Load(
    tables.map((table) => scratchFile('table.csv', table)),
    {},
  );
  return (await storeBatches(engine, load.batches(), load.reports)).warnings;
}

const answer = async (engine, name, options = {}) =>
  ask(questionNamed(name), await new Session(engine).contextFor(options), options);
const column = async (engine, name, options = {}) =>
  (await answer(engine, 'tweets', options)).rows.map((row) => row[name]);

describeEachEngine((withEngine) => {
  test("a tweet has its own attribute or else its author's, with numbers as numbers", () =>
    withEngine(async (engine) => {
      expect(await add(engine, ACCOUNTS, TWEETS)).toEqual([]);
      expect(await column(engine, 'Stance')).toEqual(['For, mostly', 'None', 'Unsure', 'Against']);
      expect(await column(engine, 'score')).toEqual([1, 0.5, -2, null]);
      expect(await column(engine, 'code')).toEqual(['007', null, '12', 'n/a']);
      expect(await column(engine, 'party', { limit: 3 })).toEqual(['red', 'red', 'blue']);

      const authors = (...where) => column(engine, 'author', { where });
      expect(await authors('STANCE=For, mostly')).toEqual(['ann']);
      expect(await authors('party!=red')).toEqual(['cy']);
      expect(await authors('party=')).toEqual(['dee']);
      expect(await authors('score=0.50')).toEqual(['bob']);
      expect(await authors('score!=1')).toEqual(['bob', 'cy']);
      expect(await authors('score>0.5')).toEqual(['ann']);
      expect(await authors('score<=-2')).toEqual(['cy']);
      expect(await authors('score>=0.5', 'score<1', 'party=red')).toEqual(['bob']);
      expect(await answer(engine, 'tweets', { where: 'code>0' })).toMatchObject({
        rows: [{ author: 'cy' }],
        warnings: ['Left out of --where: 3 tweets with no number in code.'],
      });
      await expect(authors('prty=red')).rejects.toThrow(
        'Did you mean party? The attributes are code, party, score, Stance.',
      );
      await expect(authors('party>red')).rejects.toThrow('compares numbers');

      const { rows } = await answer(engine, 'mentions flows', { groups: 'Party' });
      expect(rows.map((row) => Object.values(row).slice(0, 3)).sort()).toEqual([
        ['blue', 'blue', 0],
        ['blue', 'red', 1],
        ['red', 'blue', 1],
        ['red', 'red', 2],
      ]);
    }));

  test('a file of labels adds to the tweets, the fuller record wins, and a deletion takes all away', () =>
    withEngine(async (engine) => {
      await add(engine, TWEETS);
      const warnings = await add(engine, `tweet_id,stance,topic\n${ID}1,Aaa,tax\n${ID}2,None,\n${ID}3,For,\n`);
      expect(warnings).toEqual([expect.stringContaining('The records of 1 tweet disagree in stance.')]);
      expect(await column(engine, 'Stance')).toEqual(['For, mostly', 'None', 'For', 'Against']);
      expect(await column(engine, 'topic')).toEqual(['tax', null, null, null]);
      await expect(answer(engine, 'mentions flows', { groups: 'topik' })).rejects.toThrow('Did you mean topic?');

      await storeChunks(engine, [
        { posts: [{ id: `${ID}1`, deleted: true, collected: false, hashtags: [], links: [] }] },
      ]);
      const where = [{ field: 'attribute:topic', is: 'present' }];
      expect(await engine.traverse({ withContext: true, where, by: ['id'] })).toEqual([]);
    }));

  test('names and values stay text', () =>
    withEngine(async (engine) => {
      const name = 'a"b`c\\u0060 $p1 \'); -- 100%:é';
      const quoted = `"${name.replaceAll('"', '""')}"`;
      await add(engine, `screen_name,text,${quoted},__proto__\nann,hello @bob,${quoted},x\n`);
      const { rows } = await answer(engine, 'tweets', { where: `${name}=${name}`, split: name });
      expect(rows).toMatchObject([{ part: name, [name]: name, __proto__InFile: 'x' }]);
    }));
});
