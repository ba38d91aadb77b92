// V8 compiles a function when it is first called, so this runs the usual start of a command before it saves the result.
const fs = require('node:fs');
const { compiledFile, loadPacked } = require('../bin/packed');

async function precompile() {
  const script = loadPacked();
  process.stdout.write = () => true;
  await require('../dist/src/cli/main').main(['summary', '--help']);
  require('../dist/commands/summary');
  require('../dist/src/engines/duckdb/duckdb-engine');
  fs.writeFileSync(compiledFile(), script.createCachedData());
}

precompile();
