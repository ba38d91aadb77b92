const path = require('node:path');
const { root } = require('./toolchain');

/** Bundles the browser code into the script and style sheet that `view` inlines in its page. */
async function bundleViewer() {
  await require('esbuild').build({
    entryPoints: [path.join(root, 'viz/main.ts')],
    outfile: path.join(root, 'dist/viz/viewer.js'),
    bundle: true,
    minify: true,
    target: 'es2022',
  });
}

module.exports = { bundleViewer };
