// A CSV file of tweets in hand-written SQL: `node duckdb-csv.js edges FILE OUT.csv` or `… import FILE OUT.duckdb`.
const fs = require('node:fs');
const { DuckDBInstance } = require('@duckdb/node-api');

const [work, file, output] = process.argv.slice(2);
const literal = (text) => `'${text.replaceAll("'", "''")}'`;
const found = (sign) => `unnest(regexp_extract_all(text, '${sign}(\\w+)', 1))`;

const EDGES = `
  COPY (
    SELECT screen_name, target, count(*) AS weight
    FROM (SELECT screen_name, ${found('@')} AS target FROM read_csv(${literal(file)})) GROUP BY ALL
  ) TO ${literal(output)}`;

const IMPORT = `
  CREATE TABLE tweets AS FROM read_csv(${literal(file)});
  CREATE TABLE mentions AS SELECT id, lower(${found('@')}) AS handle FROM tweets;
  CREATE TABLE tags AS SELECT id, lower(${found('#')}) AS hashtag FROM tweets;
  CREATE TABLE users AS SELECT user_id, arg_max(screen_name, created_at) AS handle FROM tweets GROUP BY ALL;
  SELECT count(*) FROM tweets`;

async function main() {
  fs.rmSync(output, { force: true });
  const instance = await DuckDBInstance.create(work === 'import' ? output : ':memory:');
  const connection = await instance.connect();
  const [[count]] = (await connection.runAndReadAll(work === 'import' ? IMPORT : EDGES)).getRows();
  console.log(String(count));
  connection.closeSync();
  instance.closeSync();
}

void main();
