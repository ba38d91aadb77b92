const { spawnSync } = require('node:child_process');
const path = require('node:path');

const BIN = path.resolve(__dirname, '../bin/run.js');
const GNU_TIME = process.platform === 'darwin' ? 'gtime' : '/usr/bin/time';

/** The command line that runs tweetgraph. */
const tweetgraph = (...args) => [process.execPath, BIN, ...args];

/** A command as a line for `sh`. */
const shellLine = (command) => command.map((word) => `'${String(word).replaceAll("'", "'\\''")}'`).join(' ');

/** Runs a whole process, and gives its wall time, its peak resident memory and what it printed. */
function measure(command, env = {}) {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(GNU_TIME, ['-f', '\n%M', ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    // Extra certificates would add the same tens of milliseconds to every start of Node, and flatter the ratios.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`Cannot run ${GNU_TIME}. Install GNU time.`);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  return { seconds, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024, stdout };
}

module.exports = { measure, shellLine, tweetgraph };
