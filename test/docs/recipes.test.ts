// Runs docs/recipes.md as it stands, and holds its answers to counts made by hand from the same simulated file.
import fs from 'node:fs';
import path from 'node:path';
import { cliLines } from '../support/cli-lines';
import { scratchFolder } from '../support/scratch';
import { milesBetween, tally, tweetsIn } from './by-hand';
import { blocksOf, shell } from './shell';

const cwd = scratchFolder();
const fileText = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');
const LOG_ARGUMENTS = `{ printf '%s\\t' "$@"; echo; } >> arguments.tsv`;

test.each(blocksOf('docs/recipes.md', 'sh').map((block) => [block.split('\n')[0], block]))('%s …', (_title, block) => {
  const { status, stderr } = shell(block, cwd, LOG_ARGUMENTS);
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringMatching(/Error|no user|no path/) });
});

describe('the answers', () => {
  const answers = new Map();
  let tweets, links, edges, games;

  beforeAll(async () => {
    const lines = fileText('arguments.tsv').trim().split('\n');
    const asked = lines
      .map((line) => line.trimEnd().split('\t'))
      .filter((args) => args[0] !== 'import' && !args.includes('-o') && !args.includes('--format'));
    const results = await cliLines(
      asked.map((args) => [...args, '--json']),
      { cwd },
    );
    asked.forEach((args, i) => answers.set(args.join(' '), JSON.parse(results[i].stdout).rows));
    tweets = tweetsIn(path.join(cwd, 'tweets.jsonl'));
    links = tweets.flatMap((tweet) => tweet.links);
    edges = tally(links.map(({ from, to }) => `${from} ${to}`));
    games = JSON.parse(fileText('games.json')).games;
  });

  const rowsOf = (start) => [...answers].find(([line]) => line.startsWith(start))[1];
  const countsIn = (rows, key, count = 'tweets') => Object.fromEntries(rows.map((row) => [row[key], row[count]]));
  const sum = (rows) => rows.reduce((total, row) => total + row.tweets, 0);
  const hashtagsOf = (some) => tally(some.flatMap(({ hashtags }) => hashtags));

  /** The rows are the ten highest counts, in order, and each belongs to its name. */
  function expectTopTen(rows, nameOf, count, counts) {
    const highest = Object.values(counts).sort((a, b) => b - a);
    expect(rows.map((row) => row[count])).toEqual(highest.slice(0, 10));
    expect(rows.map((row) => counts[nameOf(row)])).toEqual(highest.slice(0, 10));
  }

  test('every question has rows, but for the faults of sound fixtures', () => {
    expect([...answers.keys()].filter((line) => answers.get(line).length === 0)).toEqual(['games check']);
  });

  test('who talks to whom', () => {
    const pairs = Object.keys(edges).map((edge) => edge.split(' '));
    const userOf = ({ user }) => user;
    expect(rowsOf('mentions stats')).toMatchObject([
      { mentions: links.length, edges: pairs.length, users: new Set(pairs.flat()).size },
    ]);
    expectTopTen(rowsOf('mentions top --by in'), userOf, 'inDegree', tally(pairs.map(([, to]) => to)));
    expectTopTen(rowsOf('mentions top --by out'), userOf, 'outDegree', tally(pairs.map(([from]) => from)));
    const retweeted = tally(links.filter(({ kind }) => kind === 'retweet').map(({ to }) => to));
    expectTopTen(rowsOf('mentions top --by received --kinds retweet'), userOf, 'received', retweeted);

    const replies = tally(links.filter(({ kind }) => kind === 'reply').map(({ from, to }) => `${from} ${to}`));
    for (const { a, b, aToB, bToA } of rowsOf('mentions mutual --kinds reply')) {
      expect([aToB, bToA]).toEqual([replies[`${a} ${b}`], replies[`${b} ${a}`]]);
    }
    const around = new Set(pairs.filter((pair) => pair.includes('BrindleportFC')).flat());
    const among = pairs.filter((pair) => pair.every((user) => around.has(user)));
    const ego = rowsOf('mentions ego').map(({ source, target, weight }) => `${source} ${target} ${weight}`);
    expect(ego.sort()).toEqual(among.map((pair) => `${pair.join(' ')} ${edges[pair.join(' ')]}`).sort());
    for (const { source, target, weight } of rowsOf('mentions path')) expect(weight).toBe(edges[`${source} ${target}`]);
  });

  test('hashtags, terms and mood', () => {
    const originals = tweets.filter(({ isRetweet }) => !isRetweet);
    expectTopTen(rowsOf('hashtags top --no-retweets'), ({ hashtag }) => hashtag, 'tweets', hashtagsOf(originals));
    const partners = hashtagsOf(tweets.filter(({ hashtags }) => hashtags.includes('brifc')));
    delete partners.brifc;
    expectTopTen(rowsOf('hashtags cooccur'), ({ a, b }) => (a === 'brifc' ? b : a), 'tweets', partners);

    const holding = (pattern) => tweets.filter(({ text }) => pattern.test(text)).length;
    expect(countsIn(rowsOf('terms'), 'term')).toEqual({
      '#matchday': holding(/#matchday\b/i),
      'what a goal': holding(/\bwhat a goal\b/i),
      referee: holding(/\breferee\b/i),
    });
    const classes = answers.get('sentiment');
    const likes = classes.reduce((total, row) => total + row.tweets * (row.avgLikes ?? 0), 0);
    expect(sum(classes)).toBe(tweets.length);
    expect(likes).toBeCloseTo(tweets.reduce((total, tweet) => total + tweet.likes, 0));
  });

  test('games', () => {
    const [first] = games;
    const goals = rowsOf('timeline --game').filter(({ event }) => /goal/i.test(event ?? ''));
    expect(goals.map(({ time }) => time.slice(0, 16))).toEqual([
      ...new Set(first.goals.map(({ at }) => at.slice(0, 16))),
    ]);
    expect(
      rowsOf('games buzz')
        .map(({ game }) => game)
        .sort(),
    ).toEqual(games.map(({ id }) => id).sort());
    const played = tally(games.flatMap(({ home, away }) => [home, away]));
    expect(played).toMatchObject(
      countsIn(
        rowsOf('teams buzz').filter((row) => row.games > 0),
        'team',
        'games',
      ),
    );
    expect(rowsOf('hashtags top --unofficial').map(({ hashtag }) => hashtag)).not.toContain('brifc');
  });

  test('time and place', () => {
    const london = new Intl.DateTimeFormat('en-GB', { timeZone: 'Europe/London', weekday: 'short', hour: 'numeric' });
    const cellOf = ({ time }) => london.formatToParts(new Date(time)).filter(({ type }) => type !== 'literal');
    const cells = tweets.map(cellOf).map(([weekday, hour]) => `${weekday.value} ${Number(hour.value)}`);
    const busy = rowsOf('activity').filter((row) => row.tweets > 0);
    expect(Object.fromEntries(busy.map((row) => [`${row.weekday} ${row.hour}`, row.tweets]))).toEqual(tally(cells));

    const days = tally(tweets.map(({ time }) => time.slice(0, 10)));
    const august = Object.keys(days)
      .filter((day) => day.startsWith('2023-08'))
      .sort();
    const listed = fileText('days.csv').trim().split('\n').slice(1);
    expect(listed.filter((line) => !line.endsWith(',0'))).toEqual(august.map((day) => `${day}T00:00:00Z,${days[day]}`));

    expect(sum(rowsOf('countries'))).toBe(tweets.length);
    expect(countsIn(rowsOf('countries'), 'code').GB).toBe(tweets.filter(({ country }) => country === 'GB').length);
    const located = tweets.filter(({ position }) => position);
    const near = located.filter(({ position }) => milesBetween(position, { lat: 52.48, lon: -1.9 }) <= 50);
    expectTopTen(rowsOf('hashtags top --near'), ({ hashtag }) => hashtag, 'tweets', hashtagsOf(near));
    const north = hashtagsOf(located.filter(({ position }) => position.lat >= 53));
    const south = hashtagsOf(located.filter(({ position }) => position.lat < 53));
    for (const row of rowsOf('hashtags split')) {
      expect([row.north, row.south]).toEqual([north[row.hashtag] ?? 0, south[row.hashtag] ?? 0]);
    }
  });

  test('taking it elsewhere', () => {
    const exported = fileText('edges.csv')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(','));
    expect(Object.fromEntries(exported.map(([from, to, weight]) => [`${from} ${to}`, Number(weight)]))).toEqual(edges);
    expect(countsIn(rowsOf('query'), 'lang')).toEqual(tally(tweets.map(({ lang }) => lang)));
  });
});
