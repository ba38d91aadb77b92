const fs = require('node:fs');
const path = require('node:path');
const { root } = require('./toolchain');

/** Every page carries a copy of the bundled libraries, so it must carry their licences too. */
function licenceNotices(inputs) {
  const folders = new Set(inputs.flatMap((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  return [...folders].sort().map((folder) => {
    const read = (file) => fs.readFileSync(path.resolve(root, folder, file), 'utf8');
    const { name, version } = JSON.parse(read('package.json'));
    const licence = fs.readdirSync(path.resolve(root, folder)).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file, so it cannot be bundled into the viewer.`);
    return `/*! ${name} ${version}\n\n${read(licence).replaceAll('\r', '').replaceAll('*/', '* /').trim()}\n*/\n`;
  });
}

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
