// Compares our edge lists with a peer's.
const assert = require('node:assert');
const fs = require('node:fs');

/** The rows of a CSV file with no quotes, by their first two cells in lower case. */
function edgesIn(file) {
  const lines = fs.readFileSync(file, 'utf8').toLowerCase().trim().split(/\r?\n/);
  return new Map(lines.map((line) => line.split(',')).map((cells) => [`${cells[0]},${cells[1]}`, cells]));
}

/** We must have every pair of theirs. Any further pair of ours must have a link of a kind that they cannot see. */
function assertSamePairs(ourFile, theirFile, unseenKind) {
  const ours = edgesIn(ourFile);
  const theirs = edgesIn(theirFile);
  const column = ours.get('source,target').indexOf(unseenKind);
  ours.delete('source,target');
  const missing = [...theirs.keys()].filter((pair) => !ours.has(pair));
  const extra = [...ours].filter(([pair, cells]) => !theirs.has(pair) && cells[column] === '0');
  assert(theirs.size > 0, 'The peer found no edge.');
  assert(missing.length + extra.length === 0, `We lack ${missing.length} of their pairs, and add ${extra.length}.`);
}

/** A regular expression also takes words that are no handles, such as the end of an e-mail address. */
const MOST_PAIRS_APART = 0.01;

/** For a peer that takes every word after an `@` in real text. Both files have a header. */
function assertNearlySamePairs(ourFile, theirFile) {
  const ours = edgesIn(ourFile);
  const theirs = edgesIn(theirFile);
  const shared = [...ours.keys()].filter((pair) => theirs.has(pair)).length;
  const apart = ours.size + theirs.size - 2 * shared;
  assert(apart <= MOST_PAIRS_APART * theirs.size, `${apart} pairs are on one side only, of their ${theirs.size}.`);
}

module.exports = { assertNearlySamePairs, assertSamePairs };
