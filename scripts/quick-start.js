// What the build does so that a command starts quickly. bin/run.js uses the results.
const fs = require('node:fs');
const path = require('node:path');
const { DIST, SOURCE } = require('../bin/packed');
const { licenceNotices } = require('./licence-notices');
const { root, runNode } = require('./toolchain');

/** Nearly every command needs these. Other libraries stay outside, and are loaded when they are asked for. */
const PACKED_LIBRARIES = ['@oclif/core', '@duckdb/node-api'];
/** Besides the commands, the files that are loaded by their paths. */
const ENTRIES = [
  'src/cli/main.js',
  'src/cli/help.js',
  'src/cli/command-not-found.js',
  'src/engines/duckdb/duckdb-engine.js',
];

const isOurs = (file) => file.startsWith(DIST + path.sep);

const ownFiles = {
  name: 'own files',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, ({ importer, path: name }) =>
      isOurs(importer) && !PACKED_LIBRARIES.includes(name) ? { external: true } : undefined,
    );
    // Each file keeps the folder that it was compiled into.
    build.onLoad({ filter: /\.js$/ }, ({ path: file }) => {
      if (!isOurs(file)) return undefined;
      const folder = JSON.stringify(path.relative(DIST, path.dirname(file)).replaceAll(path.sep, '/'));
      const contents = fs.readFileSync(file, 'utf8');
      return { contents: contents.replaceAll('__dirname', `require('node:path').join(__dirname, ${folder})`) };
    });
  },
};

async function packCommandLine() {
  const commands = fs
    .readdirSync(path.join(DIST, 'commands'), { recursive: true })
    .flatMap((file) => (file.endsWith('.js') ? `commands/${file.replaceAll(path.sep, '/')}` : []));
  const loaders = [...ENTRIES, ...commands].map((file) => `'${file}': () => require('./${file}')`);
  // V8 tells a stale compiled form only by the length of its source.
  for (const file of fs.readdirSync(DIST)) if (file.endsWith('.v8')) fs.rmSync(path.join(DIST, file));
  const { metafile } = await require('esbuild').build({
    absWorkingDir: root,
    stdin: { contents: `module.exports = { ${loaders.join(', ')} };`, resolveDir: DIST },
    outfile: SOURCE,
    bundle: true,
    platform: 'node',
    minify: true,
    keepNames: true,
    lineLimit: 200,
    metafile: true,
    external: ['@duckdb/node-bindings', 'typescript', 'ts-node', 'tsx'],
    plugins: [ownFiles],
  });
  fs.appendFileSync(SOURCE, licenceNotices(Object.keys(metafile.inputs)).join(''));
}

/** It runs a command, so it follows the manifest. */
const precompileCommandLine = () => runNode([path.join(__dirname, 'precompile.js')]);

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

module.exports = { packCommandLine, precompileCommandLine, renderRootHelp };
