// Compiles the package into dist/, installing the build tools first if they are missing.
const fs = require('node:fs');
const path = require('node:path');
const { ensureDependencies, root, runNode } = require('./toolchain');

function removeOutputWithoutSource() {
  for (const folder of ['commands', 'graph-schema', 'src']) {
    const built = path.join(root, 'dist', folder);
    if (!fs.existsSync(built)) continue;
    for (const file of fs.readdirSync(built, { recursive: true })) {
      const source = file.replace(/\.(js|d\.ts)$/, '.ts');
      if (source !== file && !fs.existsSync(path.join(root, folder, source))) fs.rmSync(path.join(built, file));
    }
  }
}

/** With a manifest, oclif loads only the command that was asked for. */
async function writeCommandManifest() {
  const { Plugin } = require('@oclif/core');
  const plugin = new Plugin({ root, type: 'core', ignoreManifest: true, errorOnManifestCreate: true });
  await plugin.load();
  fs.writeFileSync(path.join(root, 'oclif.manifest.json'), JSON.stringify(plugin.manifest));
}

/** The list of commands is the same for everyone, so it needs no oclif at run time. */
async function renderRootHelp() {
  const { Config, loadHelpClass } = require('@oclif/core');
  const config = await Config.load({ root, devPlugins: false, userPlugins: false });
  const help = new (await loadHelpClass(config))(config, { maxWidth: 80, stripAnsi: true });
  const lines = [];
  help.log = (line = '') => lines.push(line);
  await help.showHelp([]);
  fs.writeFileSync(path.join(root, 'dist/help.txt'), `${lines.join('\n')}\n`);
}

async function build() {
  ensureDependencies();
  removeOutputWithoutSource();
  runNode([require.resolve('typescript/bin/tsc'), '-p', root]);
  await require('./bundle-viewer').bundleViewer();
  await require('./bundle-detector').bundleDetector();
  await writeCommandManifest();
  await renderRootHelp();
}

function isBuildCurrent() {
  const changedAt = (file) => fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = ['bin', 'commands', 'graph-schema', 'scripts', 'src', 'viz'].flatMap((folder) =>
    fs.readdirSync(path.join(root, folder), { recursive: true }).map((file) => path.join(folder, file)),
  );
  const builtAt = changedAt('oclif.manifest.json');
  const hasOutput = changedAt('dist') > 0 && changedAt('node_modules') > 0;
  return hasOutput && ['package.json', 'tsconfig.json', ...sources].every((file) => changedAt(file) < builtAt);
}

async function buildIfChanged() {
  ensureDependencies();
  if (!isBuildCurrent()) await build();
}

module.exports = { build, buildIfChanged };
if (require.main === module) build();
