// Runs many command lines through the built command line in one process, which saves starting Node for each.
const fs = require('node:fs');
const { main } = require('../../dist/src/cli/main');

async function runOne(args) {
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    process[name].write = (text, done) => {
      printed[name] += text;
      if (typeof done === 'function') done();
      return true;
    };
    process[name].removeAllListeners('error');
  }
  process.exitCode = 0;
  await main(args);
  return { status: process.exitCode, ...printed };
}

async function runAll(file) {
  const results = [];
  for (const args of JSON.parse(fs.readFileSync(file, 'utf8'))) results.push(await runOne(args));
  fs.writeFileSync(file, JSON.stringify(results));
  process.exit(0);
}

runAll(process.argv[2]);
