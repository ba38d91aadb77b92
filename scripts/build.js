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

async function build() {
  ensureDependencies();
  removeOutputWithoutSource();
  runNode([require.resolve('typescript/bin/tsc'), '-p', root]);
  await require('./bundle-viewer').bundleViewer();
  await require('./quick-start').packCommandLine();
  await writeCommandManifest();
  await require('./quick-start').renderRootHelp();
  require('./quick-start').precompileCommandLine();
}

module.exports = { build };
if (require.main === module) build();
