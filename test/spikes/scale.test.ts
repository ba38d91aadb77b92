// A timeline marks the spikes that show in its intervals.
import { askOf, describeOnEngines, tweetsFile } from '../support/collection';
import { corpusFile, describeWith } from '../support/needs';

const HOUR = 3_600_000;
const START = Date.parse('2020-06-01T00:00:00Z');
const time = (hours) => new Date(START + Math.round(hours * HOUR)).toISOString();

// Six days, busier from 08:00 to 20:00. The fifth has three times the tweets, and the second a minute of spam.
const days = Array.from({ length: 6 * 24 }, (_, hour) => {
  const usual = hour % 24 >= 8 && hour % 24 < 20 ? 24 : 6;
  const isStorm = Math.floor(hour / 24) === 4;
  const count = isStorm ? 3 * usual : usual;
  const text = (i) => `${isStorm && i % 3 > 0 ? 'blizzard' : 'chat'} n${hour}x${i}`;
  return Array.from({ length: count }, (_, i) => [`fan${i}`, time(hour + i / count), text(i)]);
}).flat();
const spam = Array.from({ length: 60 }, (_, i) => ['bot', time(36.5 + i / 3600), 'Win a free phone']);

describeOnEngines('a busy day and a short burst', [tweetsFile([...days, ...spam])], (ask) => {
  const marked = async (every) =>
    (await ask('timeline', { every, spikes: true })).flatMap(([start, , spike]) =>
      spike ? `${start.slice(8, 13)} ${spike}` : [],
    );

  test('by the day, only the day is marked', async () => {
    expect(await marked('1d')).toEqual(['05T00 blizzard']);
  });

  test('by the hour, the burst is marked too, and no ordinary morning is', async () => {
    const [burst, ...others] = await marked('1h');
    expect(burst).toMatch(/^02T12 Spam/);
    expect(new Set(others.map((label) => label.slice(0, 2)))).toEqual(new Set(['05']));
  });
});

describeWith('corpus')('real tweets', () => {
  const airlines = () => [corpusFile('csv/airline-Tweets.csv')];

  test("customers' complaints are no spam", async () => {
    const { rows } = await askOf(airlines(), 'spikes', { mentioning: 'JetBlue' });
    expect(new Set(rows.map(({ kind }) => kind))).toEqual(new Set([null]));
  });

  test('the two days on which the volume steps up are marked', async () => {
    const { rows } = await askOf(airlines(), 'timeline', { every: '1d', spikes: true });
    expect(rows.filter(({ spike }) => spike).map(({ tweets }) => tweets)).toEqual([2388, 3511]);
  });

  test('the goals of a match are still marked in quarter hours', async () => {
    const { rows } = await askOf([corpusFile('matches/swabou.csv')], 'timeline', { every: '15m', spikes: true });
    const goals = rows.flatMap(({ spike }) => spike?.match(/Goal \d-\d/g) ?? []);
    expect(goals).toEqual(['Goal 0-1', 'Goal 0-2', 'Goal 1-2', 'Goal 2-2']);
  });
});
