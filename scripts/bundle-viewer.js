const fs = require('node:fs');
const path = require('node:path');
const { licenceNotices } = require('./licence-notices');
const { root } = require('./toolchain');

const bundledFiles = ({ metafile }) =>
  Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  );

const ATLASES = {
  coarse: 'node_modules/world-atlas/countries-110m.json',
  fine: 'node_modules/world-atlas/countries-50m.json',
};

function boundsOf(ring) {
  const lons = ring.map(([lon]) => lon);
  const lats = ring.map(([, lat]) => lat);
  return { west: Math.min(...lons), south: Math.min(...lats), east: Math.max(...lons), north: Math.max(...lats) };
}

/** Natural Earth's countries, by the two-letter codes that tweets have. Antarctica would only take up room. */
function writeCountries(atlas, file) {
  const { numericToAlpha2 } = require('i18n-iso-countries');
  const topology = JSON.parse(fs.readFileSync(path.join(root, atlas), 'utf8'));
  const { features } = require('topojson-client').feature(topology, topology.objects.countries);
  const polygons = features.flatMap(({ id, properties, geometry }) => {
    const code = properties.name === 'Kosovo' ? 'XK' : id && numericToAlpha2(id);
    const pieces = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    return code === 'AQ' ? [] : pieces.map((rings) => ({ code, bounds: boundsOf(rings[0]), rings }));
  });
  const rounded = (_key, value) => (typeof value === 'number' ? Math.round(value * 1000) / 1000 : value);
  fs.writeFileSync(file, JSON.stringify(polygons, rounded));
}

/** For PNG figures, by the names that they are shipped under. */
const FONTS = {
  'sans.ttf': 'arimo/400Regular/Arimo_400Regular.ttf',
  'sans-bold.ttf': 'arimo/700Bold/Arimo_700Bold.ttf',
  'sans-italic.ttf': 'arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf',
  'serif-bold.ttf': 'gelasio/700Bold/Gelasio_700Bold.ttf',
  'LICENSE-Arimo.txt': 'arimo/LICENSE_FONT',
  'LICENSE-Gelasio.txt': 'gelasio/LICENSE_FONT',
};

function copyFonts(folder) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, source] of Object.entries(FONTS)) {
    fs.copyFileSync(path.join(root, 'node_modules/@expo-google-fonts', source), path.join(folder, name));
  }
}

/** Bundles the browser code into the script and style sheet that `view` inlines in its page. */
async function bundleViewer() {
  const outfile = path.join(root, 'dist/viz/viewer.js');
  const { build } = require('esbuild');
  const options = { absWorkingDir: root, bundle: true, minify: true, metafile: true, target: 'es2022' };
  const worker = await build({ ...options, entryPoints: ['viz/layout-worker.ts'], write: false });
  const define = { LAYOUT_WORKER: JSON.stringify(worker.outputFiles[0].text) };
  const viewer = await build({ ...options, entryPoints: ['viz/main.ts'], outfile, define });
  fs.appendFileSync(outfile, licenceNotices([...[viewer, worker].flatMap(bundledFiles), ATLASES.fine]).join(''));
  const figure = { entryPoints: ['viz/figure/main.ts'], outfile: 'dist/viz/figure.js', platform: 'node' };
  await build({ ...options, ...figure });
  await build({ ...options, entryPoints: ['viz/styles/report.css'], outfile: 'dist/viz/report.css' });
  copyFonts(path.join(root, 'dist/viz/fonts'));
  for (const [detail, atlas] of Object.entries(ATLASES)) {
    writeCountries(atlas, path.join(root, `dist/viz/countries-${detail}.json`));
  }
}

module.exports = { bundleViewer };
