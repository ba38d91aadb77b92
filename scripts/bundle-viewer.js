const fs = require('node:fs');
const path = require('node:path');
const { licenceNotices } = require('./licence-notices');
const { root } = require('./toolchain');

/** Bundles the browser code into the script and style sheet that `view` inlines in its page. */
async function bundleViewer() {
  const outfile = path.join(root, 'dist/viz/viewer.js');
  const { metafile } = await require('esbuild').build({
    absWorkingDir: root,
    entryPoints: ['viz/main.ts'],
    outfile,
    bundle: true,
    minify: true,
    metafile: true,
    target: 'es2022',
  });
  fs.appendFileSync(outfile, licenceNotices(Object.keys(metafile.inputs)).join(''));
}

module.exports = { bundleViewer };
