const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.resolve(__dirname, '..');

/** Runs a program, and ends this script with its status if it fails. Its output goes to stderr by default. */
function run(program, args, options) {
  const { status } = spawnSync(program, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

const runNode = (args, options) => run(process.execPath, args, options);

function npmInstall(cwd, flags) {
  // An npm that runs this script passes its own settings down, and `--global` must not apply here.
  const args = ['install', ...flags, '--ignore-scripts', '--global=false', '--no-save', '--no-audit', '--no-fund'];
  run('npm', args, { cwd, shell: process.platform === 'win32' });
}

function ensureDependencies() {
  const { dependencies, devDependencies } = require('../package.json');
  const isInstalled = (name) => fs.existsSync(path.join(root, 'node_modules', name));
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  npmInstall(root, ['--include=dev']);
}

module.exports = { ensureDependencies, npmInstall, root, run, runNode };
