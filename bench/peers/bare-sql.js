// The yardstick for the counting questions: hand-written SQL on the store's own tables. `node bare-sql.js STORE QUESTION`
const TWEETS = '(FROM store.tweets WHERE collected)';
const ALL_LINKS = `(
  SELECT author AS source, coalesce(key, link."user") AS target, link.kind AS kind
  FROM (SELECT id, author, unnest(links) AS link FROM ${TWEETS})
  ANTI JOIN store.repeatedLinks r ON r.tweet = id AND r.ref = link."user" LEFT JOIN store.holders h ON h.ref = link."user")`;
const LINKS = `(FROM ${ALL_LINKS} WHERE kind <> 'relayed' AND source <> target)`;
const TAGS = `(SELECT author, unnest(hashtags) AS hashtag FROM ${TWEETS})`;
const ABOUT = '(FROM store.about JOIN store.tweets ON id = tweet)';
const count = (what) => `count(${what})::INTEGER`;

const QUESTIONS = {
  summary: `
    SELECT ${count('*')} AS tweets, ${count('DISTINCT author')} AS authors,
      (SELECT ${count('*')} FROM (SELECT author FROM ${TWEETS} UNION SELECT target FROM ${ALL_LINKS})) AS users,
      (SELECT ${count('DISTINCT hashtag')} FROM ${TAGS}) AS hashtags
    FROM ${TWEETS}`,
  'mentions top': `
    WITH top AS (
      SELECT target, ${count('DISTINCT source')} AS inDegree, ${count('*')} AS received FROM ${LINKS}
      GROUP BY 1 ORDER BY 2 DESC LIMIT 10),
    sending AS (
      SELECT source, ${count('DISTINCT target')} AS outDegree, ${count('*')} AS sent FROM ${LINKS}
      WHERE source IN (SELECT target FROM top) GROUP BY 1)
    SELECT label AS "user", inDegree, coalesce(outDegree, 0) AS outDegree, received, coalesce(sent, 0) AS sent
    FROM top LEFT JOIN sending ON source = target JOIN store.users ON key = target ORDER BY inDegree DESC, sortLabel`,
  'mentions mutual': `
    WITH edges AS (SELECT source, target, ${count('*')} AS weight FROM ${LINKS} GROUP BY ALL)
    SELECT a.label AS a, b.label AS b, there.weight AS aToB, back.weight AS bToA
    FROM edges there JOIN edges back ON there.source = back.target AND there.target = back.source
    JOIN store.users a ON a.key = there.source JOIN store.users b ON b.key = there.target
    WHERE a.sortLabel < b.sortLabel ORDER BY aToB + bToA DESC, a.sortLabel, b.sortLabel LIMIT 10`,
  'hashtags top': `
    SELECT hashtag, ${count('*')} AS tweets, ${count('DISTINCT author')} AS users FROM ${TAGS} GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10`,
  'hashtags cooccur': `
    WITH singles AS (SELECT hashtag, count(*) AS uses FROM ${TAGS} GROUP BY 1),
    pairs AS (
      SELECT a, b, ${count('*')} AS tweets
      FROM (SELECT a, unnest(hashtags) AS b FROM (SELECT unnest(hashtags) AS a, hashtags FROM ${TWEETS} WHERE len(hashtags) > 1))
      WHERE a < b GROUP BY ALL ORDER BY 3 DESC, 1, 2 LIMIT 10)
    SELECT pairs.*, tweets / (x.uses + y.uses - tweets) AS jaccard
    FROM pairs JOIN singles x ON x.hashtag = a JOIN singles y ON y.hashtag = b ORDER BY 3 DESC, 1, 2`,
  'games buzz': `
    SELECT game, tweets, counted.users, tweets / ((g."end" - g.start) / 60000) AS tweetsPerMinute
    FROM (SELECT game, ${count('*')} AS tweets, ${count('DISTINCT author')} AS users FROM ${ABOUT} GROUP BY 1) counted
    JOIN store.games g ON g.id = game ORDER BY 4 DESC LIMIT 10`,
  'teams buzz': `
    SELECT team, tweets, tweets / (SELECT count(*) FROM store.games WHERE team IN (home, away)) AS tweetsPerGame
    FROM (SELECT team, ${count('*')} AS tweets FROM (SELECT unnest([homeTeam, awayTeam]) AS team FROM store.about)
          WHERE team IS NOT NULL GROUP BY 1)
    ORDER BY 3 DESC LIMIT 10`,
  'timeline --every 1h': `
    WITH hours AS (SELECT createdAt // 3600000 AS hour, ${count('*')} AS tweets FROM ${TWEETS} GROUP BY 1)
    SELECT coalesce(tweets, 0) AS tweets FROM (SELECT unnest(range(min(hour), max(hour) + 1)) AS hour FROM hours)
    LEFT JOIN hours USING (hour) ORDER BY hour`,
  activity: `
    SELECT coalesce(tweets, 0) AS tweets FROM range(168) cells(cell)
    LEFT JOIN (SELECT (createdAt // 3600000 + 72) % 168 AS cell, ${count('*')} AS tweets FROM ${TWEETS} GROUP BY 1) USING (cell)
    ORDER BY cell`,
  countries: `SELECT country AS code, ${count('*')} AS tweets FROM ${TWEETS} GROUP BY 1 ORDER BY code IS NULL, 2 DESC`,
  sentiment: `
    SELECT ${count('*')} AS tweets, avg(likes) AS avgLikes, avg(retweets) AS avgRetweets, avg(impressions) AS avgImpressions
    FROM (SELECT *, CASE WHEN sentiment >= 0.5 THEN 1 WHEN sentiment > -0.5 THEN 2 WHEN sentiment <= -0.5 THEN 3 END AS class FROM ${TWEETS})
    GROUP BY class ORDER BY class`,
};

async function connect(store) {
  const { DuckDBInstance } = require('@duckdb/node-api');
  if (!store.endsWith('/')) return (await DuckDBInstance.create(store, { access_mode: 'READ_ONLY' })).connect();
  const connection = await (await DuckDBInstance.create()).connect();
  await connection.run('CREATE SCHEMA store');
  // A compacted lake's tables, as many as the rankings need.
  for (const table of ['tweets', 'users', 'holders', 'repeatedLinks'])
    await connection.run(`CREATE VIEW store.${table} AS FROM '${store}latest/${table}/**/*.parquet'`);
  return connection;
}

async function main([store, question]) {
  const result = await (await connect(store)).runAndReadAll(QUESTIONS[question]);
  console.log(JSON.stringify(result.getRowObjects()));
}

module.exports = { QUESTIONS };
if (require.main === module) main(process.argv.slice(2));
