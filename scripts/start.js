// `npm start` runs the demo, and `npm start -- ARGS` any command, building first when the source has changed.
const fs = require('node:fs');
const path = require('node:path');
const { build } = require('./build');
const { root } = require('./toolchain');

function isBuildCurrent() {
  const changedAt = (file) => fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = ['commands', 'graph-schema', 'src', 'viz'].flatMap((folder) =>
    fs.readdirSync(path.join(root, folder), { recursive: true }).map((file) => path.join(folder, file)),
  );
  const builtAt = changedAt('oclif.manifest.json');
  const hasOutput = changedAt('dist') > 0 && changedAt('node_modules') > 0;
  return hasOutput && ['package.json', ...sources].every((file) => changedAt(file) < builtAt);
}

async function start(args) {
  if (!isBuildCurrent()) await build();
  // npm runs scripts in the package's folder; paths should mean what they mean where the user typed them.
  process.chdir(process.env.INIT_CWD ?? '.');
  await require('../dist/src/cli/main').main(args.length > 0 ? args : ['demo']);
}

start(process.argv.slice(2));
