import { open } from '../..';
import { askOf, tweetsFile } from '../support/collection';

const crowded = (tweets, hashtags) =>
  tweetsFile(
    Array.from({ length: tweets }, (_, tweet) => [
      'ann',
      `2020-01-01T00:00:${String(tweet).padStart(2, '0')}Z`,
      Array.from({ length: hashtags }, (_, tag) => `#t${tweet}x${tag}`).join(' '),
    ]),
  );

test('20 tweets of 1,000 hashtags are not paired, but one hashtag still finds its partners', async () => {
  const collection = await open(crowded(20, 1000));
  const refusal = /Cannot pair the hashtags.* has 1,000 hashtags/;
  await expect(collection.ask('hashtags cooccur')).rejects.toThrow(refusal);
  await expect(collection.network('hashtags')).rejects.toThrow(refusal);
  expect((await collection.ask('hashtags cooccur', { with: 't3x0', all: true })).rows).toHaveLength(999);
  await collection.close();
});

test('a few crowded tweets are paired in full', async () => {
  expect((await askOf([crowded(2, 150)], 'hashtags cooccur', { all: true })).rows).toHaveLength(150 * 149);
});
