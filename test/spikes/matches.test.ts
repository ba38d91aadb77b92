import fs from 'node:fs';
import { askOf, tweetsFile } from '../support/collection';
import { corpusFile, describeWith } from '../support/needs';

describeWith('corpus')('spikes in real matches, found without the fixtures', () => {
  const stated = (id) =>
    JSON.parse(fs.readFileSync(corpusFile('matches/games.json'), 'utf8')).games.find((game) => game.id === id);

  test.each([
    ['swabou', ['0-1 King', '0-2 Gosling', '1-2 Ayew', '2-2 Shelvey']],
    ['leiars', ['1-0 Vardy', '1-1 Walcott']],
    ['souswa', ['1-0 Dijk']],
    ['swaeve', []],
  ])('%s: the goals are named with their scores and scorers', async (id, expected) => {
    const { rows } = await askOf([corpusFile(`matches/${id}.csv`)], 'spikes');
    const goals = rows.filter(({ kind }) => kind === 'goal');
    expect(goals.map(({ score, scorer }) => `${score} ${scorer.split(' ').at(-1)}`)).toEqual(expected);
    // The stated times are the clubs' announcements, which trail the goals by up to a minute.
    for (const [i, { at }] of stated(id).goals.entries()) {
      expect(Math.abs(Date.parse(goals[i].start) - Date.parse(at))).toBeLessThanOrEqual(60_000);
    }
  });

  test('with the fixtures, each spike names its event', async () => {
    const { rows } = await askOf([corpusFile('matches/swabou.csv'), corpusFile('matches/games.json')], 'spikes', {
      game: 'swabou',
    });
    expect(rows.flatMap(({ event }) => event ?? [])).toEqual([
      'Kick-off',
      'Goal: AFC Bournemouth (0-1)',
      'Goal: AFC Bournemouth (0-2)',
      'Goal: Swansea City (1-2)',
      'Goal: Swansea City (2-2)',
      'Half-time',
      'Full-time',
    ]);
  });
});

describe('a spike whose words change while its rate holds', () => {
  const spikeWith = (laterText) =>
    tweetsFile(
      Array.from({ length: 1500 }, (_, second) => {
        const text = (i) =>
          second < 600 || second >= 840
            ? `chat ${second}`
            : second < 720 || i > 1
              ? `header n${second}x${i}`
              : laterText(second, i);
        const count = second >= 600 && second < 840 ? 6 : 1;
        return Array.from({ length: count }, (_, i) => [
          `fan${i}`,
          new Date(Date.UTC(2020, 0, 1, 0, 0, second)).toISOString(),
          text(i),
        ]);
      }).flat(),
    );
  const spikesIn = async (file) =>
    (await askOf([file], 'spikes')).rows.map(({ start, terms }) => [start.slice(14, 19), terms[0]]);

  test('is two spikes', async () => {
    expect(await spikesIn(spikeWith((second, i) => `penalty n${second}x${i}`))).toEqual([
      ['10:00', 'header'],
      ['12:00', 'penalty'],
    ]);
  });

  test('is one if the new words are a wave of retweets', async () => {
    expect(await spikesIn(spikeWith(() => 'RT @club: what a penalty'))).toEqual([['10:00', 'header']]);
  });
});
