import fs from 'node:fs';
import path from 'node:path';
import { open } from '../..';
import { askOf } from '../support/collection';
import { folderOf } from './reading';

// Each is made up, in the shape of a file that some collector writes, and its counts were worked out from its rows.
const FOLDER = path.join(__dirname, 'table-cases');
const CASES = JSON.parse(fs.readFileSync(path.join(FOLDER, 'cases.json'), 'utf8'));

test.each<{ file: string; want: object }>(CASES)('$file gives its counts with no flags', async ({ file, want }) => {
  const collection = await open(path.join(FOLDER, file));
  const [summary, stats] = [await collection.ask('summary'), await collection.ask('mentions stats')];
  await collection.close();
  expect({ ...summary.rows[0], ...stats.rows[0] }).toMatchObject(want);
  expect(summary.warnings.join()).not.toContain('skipped');
});

const summaryOf = async (files, engine?) => (await askOf([folderOf(files)], 'summary', {}, engine)).rows[0];

describe('no tweet vanishes', () => {
  test.each([
    ['hashtags.csv', 'id,text\n1,Seed swap on Saturday #allotment\n2,Frost tonight #weather\n'],
    [
      'tags.csv',
      'id,created_at,name,text\n1,2021-03-14T10:00:00Z,ann,Seed swap\n2,2021-03-14T11:00:00Z,bob,Frost now\n',
    ],
    ['hashtag.csv', 'id,username,message\n1,ann,#allotment\n2,bob,#weather\n'],
    ['teams.csv', 'id,name,text\n1,ann,Come on you Acorns\n2,bob,What a goal\n'],
    ['tags.csv', '1,2021-03-14 10:00:00,Seed swap #allotment\n2,2021-03-14 11:00:00,Frost tonight #weather\n'],
  ])('a table of tweets named %s is read by its columns', async (name, content) => {
    expect((await summaryOf({ [name]: content })).tweets).toBe(2);
  });

  test.each(['memory', 'duckdb'])('two files whose ids run 1, 2, 3 keep all their tweets, on %s', async (engine) => {
    const files = {
      'a.csv': 'id,user,text\n1,ann,one\n2,bob,two\n3,cyd,in both files\n',
      'b.csv': 'id,user,text\n1,cyd,in both files\n2,bob,four\n3,dee,five\n',
    };
    expect(await summaryOf(files, engine)).toMatchObject({ tweets: 5, authors: 4 });
  });

  test('two retweets in one second with no ids and no text are two', async () => {
    const content = 'user_id,retweeted_id,timestamp\n7,900001,1623881091\n7,900002,1623881091\n7,900002,1623881091\n';
    expect(await summaryOf({ 'a.csv': content })).toMatchObject({ tweets: 2, authors: 1 });
  });
});
