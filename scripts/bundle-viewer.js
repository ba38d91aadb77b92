const fs = require('node:fs');
const path = require('node:path');
const { licenceNotices } = require('./licence-notices');
const { root } = require('./toolchain');

const bundledFiles = ({ metafile }) =>
  Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  );

const WORLD = 'node_modules/world-atlas/countries-110m.json';

/** Natural Earth's countries, by the two-letter codes that tweets have. Antarctica would only take up room. */
function writeWorld(file) {
  const { numericToAlpha2 } = require('i18n-iso-countries');
  const { objects, ...world } = JSON.parse(fs.readFileSync(path.join(root, WORLD), 'utf8'));
  const geometries = objects.countries.geometries
    .map(({ type, arcs, id, properties }) => ({
      type,
      arcs,
      id: properties.name === 'Kosovo' ? 'XK' : id && numericToAlpha2(id),
    }))
    .filter(({ id }) => id !== 'AQ');
  fs.writeFileSync(file, JSON.stringify({ ...world, objects: { countries: { ...objects.countries, geometries } } }));
}

/** Bundles the browser code into the script and style sheet that `view` inlines in its page. */
async function bundleViewer() {
  const outfile = path.join(root, 'dist/viz/viewer.js');
  const { build } = require('esbuild');
  const options = { absWorkingDir: root, bundle: true, minify: true, metafile: true, target: 'es2022' };
  const worker = await build({ ...options, entryPoints: ['viz/layout-worker.ts'], write: false });
  const define = { LAYOUT_WORKER: JSON.stringify(worker.outputFiles[0].text) };
  const viewer = await build({ ...options, entryPoints: ['viz/main.ts'], outfile, define });
  fs.appendFileSync(outfile, licenceNotices([...[viewer, worker].flatMap(bundledFiles), WORLD]).join(''));
  writeWorld(path.join(root, 'dist/viz/world.json'));
}

module.exports = { bundleViewer };
