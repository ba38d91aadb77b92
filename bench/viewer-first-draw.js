// Times the first drawing of a large network: tweetgraph's page against a bare Sigma page of the same graph.
// Usage: node bench/viewer-first-draw.js [NODES] [EDGES] [RUNS]
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { buildSync } = require('esbuild');
const { chromium } = require('playwright-core');
const { seededRandom } = require('../dist/src/networks/random');
const { PREREQUISITES } = require('../test/support/prerequisites');

const [NODES = 20_000, EDGES = 50_000, RUNS = 5] = process.argv.slice(2).map(Number);
const COMMUNITIES = 20;
const root = path.resolve(__dirname, '..');

/** One simulated tweet for each edge. Most stay within a community, and go to its first few members. */
function simulatedCsv() {
  const random = seededRandom();
  const pairs = new Set();
  for (let source = 0; pairs.size < EDGES; source = pairs.size % NODES) {
    const community = random() < 0.9 ? source % COMMUNITIES : Math.floor(random() * COMMUNITIES);
    const target = community + COMMUNITIES * Math.floor((random() ** 4 * NODES) / COMMUNITIES);
    if (target !== source) pairs.add(`account${source},A simulated tweet of an ordinary length for @account${target}`);
  }
  const timeOf = (index) => new Date(Date.UTC(2024, 0, 1) + index * 1000).toISOString();
  return `id,created_at,username,text\n${[...pairs].map((pair, i) => `${i + 1},${timeOf(i)},${pair}\n`).join('')}`;
}

function barePage({ nodes, edges }) {
  const graph = {
    nodes: nodes.map(({ label, x, y }) => ({ label, x, y, size: 1 })),
    edges: edges.map(({ source, target }) => [source, target]),
  };
  const contents = `
    import Graph from 'graphology';
    import Sigma from 'sigma';
    const { nodes, edges } = JSON.parse(document.getElementById('data').textContent);
    const graph = new Graph();
    nodes.forEach((node, key) => graph.addNode(key, node));
    edges.forEach(([source, target], key) => graph.addEdgeWithKey(key, source, target, { size: 0.12 }));
    new Sigma(graph, document.getElementById('stage'));`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  return `<!doctype html><body style="margin:0"><div id="stage" style="height:100vh"></div>
    <script type="application/json" id="data">${JSON.stringify(graph)}</script><script>${text}</script>`;
}

/** Runs in the page. Reading a pixel back waits until the first frame's drawing has really been done. */
function watchFirstDraw() {
  globalThis.firstDraw = new Promise((resolve) => {
    const { prototype } = globalThis.WebGL2RenderingContext;
    const draw = prototype.drawArraysInstanced;
    prototype.drawArraysInstanced = function (...args) {
      prototype.drawArraysInstanced = draw;
      queueMicrotask(() => {
        this.readPixels(0, 0, 1, 1, this.RGBA, this.UNSIGNED_BYTE, new Uint8Array(4));
        resolve(performance.now());
      });
      draw.apply(this, args);
    };
  });
}

async function timeOf(browser, file) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(watchFirstDraw);
  await page.goto(pathToFileURL(file).href, { timeout: 0 });
  const time = await page.evaluate('firstDraw');
  await page.close();
  return Math.round(time);
}

async function main() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tweetgraph-bench-'));
  const [tweets, viewer, bare] = ['tweets.csv', 'viewer.html', 'bare.html'].map((name) => path.join(folder, name));
  fs.writeFileSync(tweets, simulatedCsv());
  execFileSync(process.execPath, [
    path.join(root, 'bin/run.js'),
    'view',
    tweets,
    '--top',
    String(NODES),
    '-o',
    viewer,
    '--no-open',
  ]);
  const [network] = JSON.parse(
    fs.readFileSync(viewer, 'utf8').match(/id="tweetgraph-data">(.*?)<\/script>/s)[1],
  ).networks;
  fs.writeFileSync(bare, barePage(network));

  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
  const browser = await chromium.launch({ executablePath: PREREQUISITES.chromium.locate(), args });
  const times = { viewer: [], bare: [] };
  for (let run = 0; run < RUNS; run++)
    for (const [name, file] of Object.entries({ bare, viewer })) times[name].push(await timeOf(browser, file));
  await browser.close();

  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
  const megabytes = (fs.statSync(viewer).size / 1e6).toFixed(1);
  console.log(`${network.nodes.length} nodes and ${network.edges.length} edges, in a page of ${megabytes} MB`);
  for (const [name, values] of Object.entries(times))
    console.log(`${name}: ${median(values)} ms (${values.join(', ')})`);
  console.log(`ratio: ${(median(times.viewer) / median(times.bare)).toFixed(2)}`);
  fs.rmSync(folder, { recursive: true });
}

main();
