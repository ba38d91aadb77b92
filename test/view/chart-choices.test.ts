import { tweetFile, viewOf } from './pages';

const times = (count, text, fields = {}) => Array.from({ length: count }, (_, i) => [`fan${i}`, text, i, fields]);
const chartsOf = (tweets) => viewOf([tweetFile(tweets)]).data.charts;
const at = (lat, lon) => ({ coordinates: { type: 'Point', coordinates: [lon, lat] } });

describe('the chart of topics', () => {
  const match = [...times(20, 'What a goal by Cook'), ...times(5, 'Good football'), ...times(4, 'A full stadium')];

  test('is left out where a name is all that a second topic rests on', () => {
    expect(chartsOf(match).topics).toEqual([]);
  });

  test('has the topics that are spoken of in several words', () => {
    const { topics } = chartsOf([...match, ...times(7, 'Pizza again'), ...times(3, 'Time for lunch')]);
    expect(topics.map(({ topic, tweets }) => `${topic} ${tweets}`)).toEqual(['eating 10', 'sports 9']);
  });
});

describe('maps', () => {
  const britain = [...times(30, 'London', at(51.5, -0.12)), ...times(20, 'Glasgow', at(55.86, -4.25))];

  test('close in on British tweets, in spite of one from Sydney', () => {
    const { maps } = chartsOf([...britain, ...times(1, 'Sydney', at(-33.87, 151.2))]);
    for (const { bounds, land } of [maps.countries, maps.located]) {
      const { west, south, east, north } = bounds;
      expect([west < -4.25, east > -0.12, south < 51.5, north > 55.86]).toEqual([true, true, true, true]);
      expect(Math.max(east - west, north - south)).toBeLessThan(16);
      const codes = land.map(({ code }) => code);
      expect(['GB', 'IE', 'AU'].map((code) => codes.includes(code))).toEqual([true, true, false]);
    }
  });

  test('show the world when the tweets span it', () => {
    const { maps } = chartsOf([...britain, ...times(10, 'Sydney', at(-33.87, 151.2))]);
    expect([maps.countries.bounds, maps.located.bounds]).toEqual([undefined, undefined]);
    expect(maps.located.land.map(({ code }) => code)).toEqual(expect.arrayContaining(['GB', 'AU', 'BR']));
  });
});
