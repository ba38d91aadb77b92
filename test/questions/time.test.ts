import { cli } from '../support/cli';
import { askOf, describeOnEngines, tweetsFile, valuesOf } from '../support/collection';
import { scratchFile } from '../support/scratch';

const tweetsAt = (times) => tweetsFile(times.map((time, i) => ['ann', time, `tweet ${i}`]));

// London's clocks went back at 01:00 UTC on Sunday 25 October 2020, so 01:30 came twice.
const clocksGoBack = tweetsAt([
  '2020-10-24T22:59:59Z',
  '2020-10-24T23:00:00Z',
  '2020-10-25T00:30:00Z',
  '2020-10-25T01:30:00Z',
  '2020-10-25T23:30:00Z',
  '2020-10-27T00:00:00Z',
]);

describeOnEngines('a change of the clocks', [clocksGoBack], (ask) => {
  test('days follow the zone, and an empty one is listed', async () => {
    expect(await ask('timeline', { every: '1d', tz: 'Europe/London' })).toEqual([
      ['2020-10-23T23:00:00Z', 1],
      ['2020-10-24T23:00:00Z', 4],
      ['2020-10-26T00:00:00Z', 0],
      ['2020-10-27T00:00:00Z', 1],
    ]);
  });

  test('weeks begin on Monday', async () => {
    expect(await ask('timeline', { every: '1w' })).toEqual([
      ['2020-10-19T00:00:00Z', 5],
      ['2020-10-26T00:00:00Z', 1],
    ]);
  });

  test('the week has 168 hours, by the local clock', async () => {
    const busy = async (tz) =>
      (await ask('activity', { tz })).filter((row) => row[2] > 0).map((row) => row.slice(0, 3).join(' '));
    expect(await ask('activity')).toHaveLength(168);
    expect(await busy('Europe/London')).toEqual(['Tue 0 1', 'Sat 23 1', 'Sun 0 1', 'Sun 1 2', 'Sun 23 1']);
    expect(await busy('Asia/Kathmandu')).toEqual(['Mon 5 1', 'Tue 5 1', 'Sun 4 2', 'Sun 6 1', 'Sun 7 1']);
  });
});

describe('an events file', () => {
  const tweets = tweetsAt(['2020-06-01T12:00:10Z', '2020-06-01T12:02:00Z']);
  const marked = async (content, options = {}) =>
    valuesOf(await askOf([tweets], 'timeline', { events: scratchFile('events', content), ...options })).map(
      (row) => row[2],
    );

  test.each([
    'time,label\n2020-06-01T12:01:30Z,Red card\n',
    '2020-06-01T14:01:30+02:00\tRed card',
    '\ufeffLabel;Time\r\nRed card;2020-06-01 12:01\r\n',
    '[{"time": "2020-06-01T12:01:30Z", "label": "Red card"}]',
    '- at: 2020-06-01T12:01:30Z\n  label: Red card\n',
  ])('%j marks its minute', async (content) => {
    expect(await marked(content)).toEqual([null, 'Red card', null]);
  });

  test('times with no zone are read in the input zone', async () => {
    expect(await marked('time,label\n2020-06-01 13:02,Flare', { inputTz: 'Europe/London' })).toEqual([
      null,
      null,
      'Flare',
    ]);
  });

  test('a bad line is named', async () => {
    await expect(marked('time,label\n2020-06-01T12:01Z,a\nsoon,b')).rejects.toThrow('line 3: "soon" is not a date');
    await expect(marked('time,label\n01/06/2020 12:01,a')).rejects.toThrow('--date-order');
  });
});

describe('anomalies in the week', () => {
  const MONDAY = Date.parse('2020-06-01T00:00:00Z');
  const week = (tweetsIn) =>
    tweetsAt(
      Array.from({ length: 168 }, (_, cell) =>
        Array.from({ length: tweetsIn(Math.floor(cell / 24), cell % 24) }, (_, i) =>
          new Date(MONDAY + cell * 3_600_000 + i * 1000).toISOString(),
        ),
      ).flat(),
    );
  const anomalies = async (file) =>
    (await askOf([file], 'activity')).rows.filter((row) => row.anomaly).map((row) => `${row.weekday} ${row.hour}`);
  const rhythm = (hour) => Math.round(22 - 18 * Math.cos(((hour - 4) / 12) * Math.PI));
  const replayed = week((day, hour) => rhythm(hour) * (day === 5 && hour >= 19 && hour <= 21 ? 20 : 1));

  test('a replayed evening is marked', async () => {
    expect(await anomalies(replayed)).toEqual(['Sat 19', 'Sat 20', 'Sat 21']);
  });

  test('it does not wash out the heat map', () => {
    const lines = cli(['activity', replayed]).stdout.split('\n');
    expect(lines[1]).toMatch(/^Mon .*░░.*▒▒.*▓▓.*██/);
    expect(lines[6]).toContain('!! !! !!');
  });

  test('office hours are no anomaly, and an outage is one', async () => {
    const office = (day, hour) => (day < 5 && hour >= 9 && hour < 17 ? 200 : 3);
    expect(await anomalies(week(office))).toEqual([]);
    expect(await anomalies(week((day, hour) => (day === 2 && hour === 12 ? 0 : office(day, hour))))).toEqual([
      'Wed 12',
    ]);
  });
});

test('the terminal chart draws each interval, with a key to the events', () => {
  const tweets = tweetsAt(['00:00', '10:00', '10:30', '29:00'].map((clock) => `2020-06-01T12:${clock}Z`));
  const { stdout } = cli(['timeline', tweets, '--events', scratchFile('events.csv', '2020-06-01T12:10:00Z,Red card')]);
  expect(stdout).toContain('Tweets per 1m: 4 tweets, 2020-06-01 12:00 to 2020-06-01 12:29 UTC\n2 ┤          █\n');
  expect(stdout).toContain(`1 ┤█${' '.repeat(9)}█${' '.repeat(18)}█\n`);
  expect(stdout).toContain('a  2020-06-01 12:10  Red card');
});
