const assert = require('node:assert');
const { measure } = require('./measure');

/** A side that has used this many seconds is not run again. */
const BUDGET_SECONDS = 45;

const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

function time({ seconds }) {
  // toPrecision would give 1,350 seconds an exponent.
  if (seconds >= 100) return `${Math.round(seconds)} s`;
  const digits = seconds < 1 ? 2 : 3;
  return `${seconds.toPrecision(digits)} s`;
}

/** Prints a Markdown table, a row at a time. */
class Report {
  constructor(runs) {
    this.runs = runs;
    console.log('| Work | Beside | Ours | Theirs | Ours ÷ theirs | Our memory | Their memory | Runs |');
    console.log('| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |');
  }

  /** Runs the commands in turn, and gives each one's median time, highest memory and last output. */
  race(...commands) {
    return this.raceWith(measure, commands);
  }

  /** The same for programs that time a part of their own work, and print its `seconds` and results as JSON. */
  raceSelfTimed(...commands) {
    const selfTimed = (command) => {
      const { stdout } = measure(command);
      return { stdout, seconds: JSON.parse(stdout).seconds, megabytes: 0 };
    };
    return this.raceWith(selfTimed, commands).map((result) => ({ ...JSON.parse(result.stdout), ...result }));
  }

  raceWith(measureOne, commands) {
    const results = commands.map(() => []);
    for (let run = 0; run < this.runs; run++) {
      commands.forEach((command, i) => {
        if (results[i].reduce((sum, { seconds }) => sum + seconds, 0) < BUDGET_SECONDS)
          results[i].push(measureOne(command));
      });
    }
    return results.map((own) => ({
      seconds: median(own.map(({ seconds }) => seconds)),
      megabytes: Math.max(...own.map(({ megabytes }) => megabytes)),
      stdout: own.at(-1).stdout,
      runs: own.length,
    }));
  }

  row(work, beside, ours, theirs) {
    const memory = ({ megabytes }) => (megabytes ? `${Math.round(megabytes)} MB` : '');
    const ratio = (ours.seconds / theirs.seconds).toPrecision(2);
    const runs = `${ours.runs ?? 1}, ${theirs.runs ?? 1}`;
    console.log(
      `| ${[work, beside, time(ours), time(theirs), ratio, memory(ours), memory(theirs), runs].join(' | ')} |`,
    );
  }
}

/** Checks that our `--json` rows equal a peer's, in the columns that the peer gives. */
function assertSameRows(work, ours, theirs) {
  const expected = JSON.parse(theirs.stdout);
  assert(expected.length > 0, `${work}: the peer gave no rows.`);
  const rounded = (value) => (typeof value === 'number' ? Number(value.toPrecision(6)) : value);
  const shown = (rows) => rows.map((row) => Object.keys(expected[0]).map((column) => rounded(row[column])));
  assert.deepStrictEqual(shown(JSON.parse(ours.stdout).rows), shown(expected));
}

module.exports = { assertSameRows, Report };
