const fs = require('node:fs');
const path = require('node:path');
const { licenceNotices } = require('./licence-notices');
const { root } = require('./toolchain');

/** eld is an ES module, which `require` cannot load. Its smallest model is bundled as the module `#eld`. */
async function bundleDetector() {
  const outfile = path.join(root, 'dist/eld.js');
  const { metafile } = await require('esbuild').build({
    stdin: { contents: "export { eld } from 'eld/extrasmall';", resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    metafile: true,
    platform: 'node',
    outfile,
  });
  fs.appendFileSync(outfile, licenceNotices(Object.keys(metafile.inputs)).join(''));
}

module.exports = { bundleDetector };
