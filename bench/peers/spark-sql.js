// The yardstick for `--spark`: hand-written Spark SQL on a compacted lake's tables, in one statement for each question.
// `node spark-sql.js URL LAKE QUESTION`
const fs = require('node:fs');
const path = require('node:path');

const LINKS = `(
  SELECT * FROM (
    SELECT coalesce(a.key, author) AS source, coalesce(b.key, link.user) AS target
    FROM (SELECT id, author, explode(links) AS link FROM tweets WHERE collected)
    ANTI JOIN repeatedLinks r ON r.tweet = id AND r.ref = link.user AND r.kind = link.kind
    LEFT JOIN holders a ON a.ref = author LEFT JOIN holders b ON b.ref = link.user
    WHERE link.kind <> 'relayed')
  WHERE source <> target)`;

const QUESTIONS = {
  'mentions top': `
    WITH edges AS (SELECT source, target, count(*) AS weight FROM ${LINKS} GROUP BY 1, 2),
    top AS (SELECT target, count(*) AS inDegree, sum(weight) AS received FROM edges GROUP BY 1 ORDER BY 2 DESC LIMIT 10),
    sending AS (
      SELECT source, count(*) AS outDegree, sum(weight) AS sent FROM edges WHERE source IN (SELECT target FROM top) GROUP BY 1)
    SELECT label AS user, inDegree, coalesce(outDegree, 0) AS outDegree, received, coalesce(sent, 0) AS sent
    FROM top LEFT JOIN sending ON source = target JOIN users ON key = target ORDER BY inDegree DESC, sortLabel`,
  'hashtags top': `
    SELECT hashtag, count(*) AS tweets, count(DISTINCT coalesce(key, author)) AS users
    FROM (SELECT author, explode(hashtags) AS hashtag FROM tweets WHERE collected) LEFT JOIN holders ON ref = author
    GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10`,
  activity: `
    SELECT coalesce(tweets, 0) AS tweets FROM range(168) cells(cell)
    LEFT JOIN (SELECT (createdAtMs div 3600000 + 72) % 168 AS cell, count(*) AS tweets FROM tweets WHERE collected GROUP BY 1)
      USING (cell)
    ORDER BY cell`,
};

async function main([url, lake, question]) {
  const { sparkAddress } = require('../../dist/src/engines/spark/address');
  const { rowsIn } = require('../../dist/src/engines/spark/arrow-rows');
  const { SparkConnection } = require('../../dist/src/engines/spark/connection');
  const connection = await SparkConnection.open(sparkAddress(url), 60_000);
  const query = QUESTIONS[question];
  const merged = fs.realpathSync(path.join(lake, 'latest'));
  for (const name of ['tweets', 'users', 'holders', 'repeatedLinks'].filter((table) => query.includes(table))) {
    const view = `CREATE TEMPORARY VIEW ${name} USING parquet OPTIONS (path '${path.join(merged, name)}')`;
    await connection.run({ root: { sql: { query: view } } });
  }
  const rows = [];
  for await (const batch of connection.execute({ root: { sql: { query } } })) rows.push(...rowsIn(batch));
  await connection.close();
  console.log(JSON.stringify(rows));
}

module.exports = { QUESTIONS };
if (require.main === module) main(process.argv.slice(2));
