// `node bench/coordination/trial.js [--seeds N] [WORD…]`, after a build: how well `coordination pairs` finds planted
// groups with its defaults. Words choose the simulations whose names have them. docs/coordination.md has the results.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { open } = require('../..');
const { Actions } = require('../../dist/src/analysis/coordination/actions');
const { findPairs } = require('../../dist/src/analysis/coordination/find-pairs');
const { simulatedGroups, simulatedTweets } = require('../../dist/src/simulate/generate');
const { actionListOf, simulate, WORLDS } = require('./worlds');

const GENERATED = { tweets: 20_000, groups: 4 };
const DEFAULTS = { minShared: 2, alpha: 0.01 };
const LEVELS = [1e-2, 1e-3, 1e-4, 1e-5];
const WINDOW = 60_000;

const accountsIn = (pairs) => new Set(pairs.flatMap(({ a, b }) => [a, b]));

/** From a file, through the library. */
async function runGenerated(seed, plants) {
  const simulation = { tweets: GENERATED.tweets, seed, plant: plants ? GENERATED.groups : 0 };
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tweetgraph-trial-'));
  const file = path.join(folder, 'simulated.jsonl');
  try {
    fs.writeFileSync(file, [...simulatedTweets(simulation)].join(''));
    const collection = await open({ files: [file] });
    const { rows } = await collection.ask('coordination pairs');
    await collection.close();
    const lines = simulatedGroups(simulation).trim().split('\n').slice(1);
    return { flagged: accountsIn(rows), planted: new Set(lines.map((line) => line.split(',')[0])) };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Straight into the arithmetic, which is quicker. */
function runWorld(world, seed, plants) {
  const { retweets, planted } = simulate(world, seed, plants);
  const { pairs } = findPairs(new Actions(actionListOf(retweets), WINDOW), DEFAULTS);
  return { flagged: accountsIn(pairs), planted };
}

/**
 * With nothing planted, a share of at most `level` of all pairs should have an uncorrected p-value of at most `level`.
 * Gives the highest ratio of the two over some levels, so 1 is calibrated and less is conservative.
 */
function excessOfSmallPValues(world) {
  const actions = new Actions(actionListOf(simulate(world, 1, false).retweets), WINDOW);
  const { pairs, possiblePairs } = findPairs(actions, { ...DEFAULTS, alpha: 1 });
  const ratioAt = (level) => pairs.filter(({ logP }) => logP <= Math.log(level)).length / (level * possiblePairs);
  return Math.max(...LEVELS.map(ratioAt));
}

async function tally(run, seeds) {
  const totals = { planted: 0, found: 0, flagged: 0, mostFlaggedUnplanted: 0 };
  for (let seed = 1; seed <= seeds; seed++) {
    const { flagged, planted } = await run(seed, true);
    totals.planted += planted.size;
    totals.flagged += flagged.size;
    totals.found += [...flagged].filter((account) => planted.has(account)).length;
    const unplanted = await run(seed, false);
    totals.mostFlaggedUnplanted = Math.max(totals.mostFlaggedUnplanted, unplanted.flagged.size);
  }
  return totals;
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seeds: { type: 'string', default: '20' } },
  });
  const runs = [
    { name: '`generate`', run: runGenerated },
    ...Object.entries(WORLDS).map(([name, world]) => ({
      name,
      world,
      run: (seed, plants) => runWorld(world, seed, plants),
    })),
  ];
  const percent = (part, whole) => (whole === 0 ? '' : `${((100 * part) / whole).toFixed(1)}%`);
  console.log(
    '| Simulation | Planted accounts found | Precision | Most flagged with none planted | Small p-values ÷ allowed |',
  );
  console.log('| --- | ---: | ---: | ---: | ---: |');
  for (const { name, world, run } of runs) {
    if (positionals.length > 0 && !positionals.some((word) => name.includes(word))) continue;
    const { planted, found, flagged, mostFlaggedUnplanted } = await tally(run, Number(values.seeds));
    const excess = world ? excessOfSmallPValues(world).toFixed(3) : '';
    const cells = [name, percent(found, planted), percent(found, flagged), mostFlaggedUnplanted, excess];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

void main();
