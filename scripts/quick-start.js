// What the build does so that a command starts quickly. bin/run.js uses the results.
const fs = require('node:fs');
const path = require('node:path');
const { licenceNotices } = require('./licence-notices');
const { root } = require('./toolchain');

/** Each is hundreds of small files, which Node takes several times as long to load as one. */
const SLOW_MODULES = ['@oclif/core', '@duckdb/node-api'];

async function bundleSlowModules() {
  for (const name of SLOW_MODULES) {
    const outfile = path.join(root, 'dist/bundled', `${name}.js`);
    const { metafile } = await require('esbuild').build({
      absWorkingDir: root,
      entryPoints: [require.resolve(name)],
      outfile,
      bundle: true,
      platform: 'node',
      minifyWhitespace: true,
      metafile: true,
      external: ['@duckdb/node-bindings', 'typescript', 'ts-node', 'tsx'],
    });
    fs.appendFileSync(outfile, licenceNotices(Object.keys(metafile.inputs)).join(''));
  }
  fs.writeFileSync(path.join(root, 'dist/bundled/names.json'), JSON.stringify(SLOW_MODULES));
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

module.exports = { bundleSlowModules, renderRootHelp };
