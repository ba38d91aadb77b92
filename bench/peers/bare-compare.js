// Hand-written SQL for `compare --split-at TIME`. `node bare-compare.js STORE ITEMS TIME`
// Its words are runs of letters and digits, which is less work than Intl.Segmenter's rules, and gives other words.
const ITEMS = {
  hashtags: 'hashtags',
  words: String.raw`list_distinct(regexp_extract_all(
    lower(regexp_replace(text, '^RT\b|https?://\S+|[@#]\w+', ' ', 'g')), '[\pL\pN]+(?:''\pL+)?'))`,
};

const comparison = (items) => `
  WITH uses AS (
    SELECT if(createdAt < $at, 'before', 'after') AS part, unnest(${ITEMS[items]}) AS item
    FROM store.tweets WHERE collected AND createdAt IS NOT NULL),
  counts AS (SELECT part, item, count(*) AS y FROM uses GROUP BY ALL),
  totals AS (
    SELECT *, sum(y) OVER (PARTITION BY item) AS a, sum(y) OVER (PARTITION BY part) AS n, sum(y) OVER () AS total FROM counts)
  SELECT part, item, y::INTEGER AS tweets, (a - y)::INTEGER AS elsewhere,
    (ln((y + a) / (n + total - y - a)) - ln((2 * a - y) / (2 * total - n - 2 * a + y))) / sqrt(1 / (y + a) + 1 / (2 * a - y)) AS score
  FROM totals QUALIFY row_number() OVER (PARTITION BY part ORDER BY score DESC, item) <= 10
  ORDER BY part DESC, score DESC, item`;

async function main([store, items, time]) {
  const instance = await require('@duckdb/node-api').DuckDBInstance.create(store, { access_mode: 'READ_ONLY' });
  const result = await (await instance.connect()).runAndReadAll(comparison(items), { at: BigInt(Date.parse(time)) });
  console.log(JSON.stringify(result.getRowObjects()));
}

main(process.argv.slice(2));
