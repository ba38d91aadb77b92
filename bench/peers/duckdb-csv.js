// A CSV file of tweets in hand-written SQL. `node duckdb-csv.js edges|hashtags|import FILE AUTHOR TEXT [OUT]`
const fs = require('node:fs');
const { DuckDBInstance } = require('@duckdb/node-api');

const [work, file, author, text, output = ''] = process.argv.slice(2);
const literal = (value) => `'${value.replaceAll("'", "''")}'`;
const TWEETS = `read_csv(${literal(file)})`;
const found = (sign) => `unnest(regexp_extract_all(${text}, '${sign}(\\w+)', 1))`;

const WORK = {
  edges: `
    COPY (
      SELECT ${author}, target, count(*) AS weight
      FROM (SELECT ${author}, ${found('@')} AS target FROM ${TWEETS}) GROUP BY ALL
    ) TO ${literal(output)}`,
  hashtags: `
    SELECT hashtag, count(DISTINCT id)::INTEGER AS tweets, count(DISTINCT ${author})::INTEGER AS users
    FROM (SELECT id, ${author}, lower(${found('#')}) AS hashtag FROM ${TWEETS}) GROUP BY 1 ORDER BY 2 DESC LIMIT 10`,
  import: `
    CREATE TABLE tweets AS FROM ${TWEETS};
    CREATE TABLE mentions AS SELECT id, lower(${found('@')}) AS handle FROM tweets;
    CREATE TABLE tags AS SELECT id, lower(${found('#')}) AS hashtag FROM tweets;
    CREATE TABLE users AS SELECT lower(${author}), arg_max(${author}, created_at) AS handle FROM tweets GROUP BY ALL;
    SELECT count(DISTINCT id)::INTEGER AS kept FROM tweets`,
};

async function main() {
  if (output) fs.rmSync(output, { force: true });
  const instance = await DuckDBInstance.create(work === 'import' ? output : ':memory:');
  const connection = await instance.connect();
  console.log(JSON.stringify((await connection.runAndReadAll(WORK[work])).getRowObjectsJson()));
  connection.closeSync();
  instance.closeSync();
}

void main();
