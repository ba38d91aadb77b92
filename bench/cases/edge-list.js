const fs = require('node:fs');
const path = require('node:path');
const { CORPUS } = require('../data');
const { assertSamePairs } = require('../edge-files');
const { tweetgraph } = require('../measure');

const PAGES = path.join(CORPUS, 'v2/twarc-network-tweets.jsonl');
const KINDS = ['retweet', 'reply', 'quote'];

/** Repeats real pages of API v2, with new ids for their tweets each time. Gives the number of tweets. */
function writeRepeated(file, leastTweets) {
  const text = fs.readFileSync(PAGES, 'utf8').trim();
  const pages = text.split('\n').map((line) => JSON.parse(line));
  const tweets = pages.flatMap((page) => [...page.data, ...(page.includes.tweets ?? [])]);
  const ids = new Set(tweets.flatMap((tweet) => [tweet, ...(tweet.referenced_tweets ?? [])].map(({ id }) => id)));
  const perCopy = pages.reduce((count, page) => count + page.data.length, 0);
  const copies = Math.ceil(leastTweets / perCopy);
  fs.writeFileSync(file, '');
  for (let copy = 0n; copy < copies; copy++) {
    const renumbered = (quoted, id) => (ids.has(id) ? `"${BigInt(id) + (copy << 22n)}"` : quoted);
    fs.appendFileSync(file, `${text.replace(/"(\d{15,19})"/g, renumbered)}\n`);
  }
  return copies * perCopy;
}

module.exports = (data, report) => {
  if (!fs.existsSync(PAGES)) return console.error('Left out edge-list, which needs the corpus in TWEETGRAPH_CORPUS.');
  const file = data.output('repeated.jsonl');
  const tweets = writeRepeated(file, 200_000 * data.scale);
  const ourEdges = data.output('ours.csv');
  const theirEdges = data.output('twarc.csv');
  const twarc = [data.peer('twarc2'), '--log', data.output('twarc.log'), '--bearer-token', 'unused'];
  const [ours, theirs] = report.race(
    tweetgraph('export', 'mentions', file, '--self-loops', '--kinds', KINDS.join(), '-o', ourEdges),
    [...twarc, 'network', '--format', 'csv', ...KINDS.flatMap((kind) => ['--edges', kind]), file, theirEdges],
  );
  // twarc-network drops a reply to a tweet that is missing from the file.
  assertSamePairs(ourEdges, theirEdges, 'reply');
  report.row(`${tweets.toLocaleString('en')} raw v2 tweets to an edge list`, 'twarc-network', ours, theirs);
};
