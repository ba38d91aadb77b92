// Hand-written SQL for threads, cascades and web links. `node bare-conversations.js STORE QUESTION`
const TWEETS = '(FROM store.tweets WHERE collected)';
const LINKS = `(SELECT id, author, unnest(urls) AS link FROM ${TWEETS})`;
const count = (what) => `count(${what})::INTEGER`;

const QUESTIONS = {
  threads: `
    WITH RECURSIVE replies AS MATERIALIZED (SELECT id, replyTo FROM store.tweets WHERE replyTo IS NOT NULL),
    tree AS (
      SELECT DISTINCT replyTo AS root, replyTo AS id, 0 AS depth FROM replies WHERE replyTo NOT IN (SELECT id FROM replies)
      UNION ALL SELECT root, replies.id, depth + 1 FROM tree JOIN replies ON replyTo = tree.id),
    top AS (
      SELECT root, ${count('*')} AS tweets, ${count('DISTINCT author')} AS users, max(depth) AS depth
      FROM tree JOIN ${TWEETS} USING (id) GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10)
    SELECT top.*, label AS author FROM top LEFT JOIN store.tweets t ON t.id = root LEFT JOIN store.users ON key = t.author
    ORDER BY top.tweets DESC, root`,
  cascades: `
    WITH top AS (
      SELECT coalesce(retweetOf, quoteOf) AS tweet, ${count('retweetOf')} AS retweets, ${count('quoteOf')} AS quotes,
        ${count('DISTINCT author')} AS users, median(createdAt) AS middle
      FROM ${TWEETS} WHERE tweet IS NOT NULL GROUP BY 1 ORDER BY count(*) DESC, 1 LIMIT 10)
    SELECT tweet, label AS author, top.retweets, quotes, top.users, (middle - createdAt) / 1000 AS medianDelay, text
    FROM top LEFT JOIN store.tweets t ON t.id = tweet LEFT JOIN store.users ON key = t.author
    ORDER BY top.retweets + quotes DESC, tweet`,
  'urls top': `
    SELECT link.url AS url, ${count('*')} AS tweets, ${count('DISTINCT author')} AS users FROM ${LINKS}
    GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10`,
  'urls top --by domain': `
    SELECT link.domain AS domain, ${count('DISTINCT id')} AS tweets, ${count('DISTINCT author')} AS users FROM ${LINKS}
    GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10`,
};

async function main([store, question]) {
  const instance = await require('@duckdb/node-api').DuckDBInstance.create(store, { access_mode: 'READ_ONLY' });
  const result = await (await instance.connect()).runAndReadAll(QUESTIONS[question]);
  console.log(JSON.stringify(result.getRowObjects()));
}

module.exports = { QUESTIONS };
if (require.main === module) main(process.argv.slice(2));
