// Times one of our kernels, apart from loading, as kernels.py does the peers'. Usage: our-kernels.js KERNEL EDGES FILE
// It writes to FILE the sources that it sampled, or each node's community.
const fs = require('node:fs');
const { partitionOf } = require('../../dist/src/networks/communities/partition');
const { mentionNetwork } = require('../../dist/src/networks/mentions/mention-network');
const { measure } = require('../../dist/src/networks/metrics/measure');
const { pathSources } = require('../../dist/src/networks/metrics/path-sources');
const { Session } = require('../../dist/src/session/session');

const [kernel, edges, file] = process.argv.slice(2);

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

async function betweenness(network) {
  const { result, seconds } = await timed(() => measure(network, 'betweenness', {}));
  const { nodes, scale } = await pathSources(network, {});
  fs.writeFileSync(file, JSON.stringify(Array.from(nodes, (node) => network.labels[node])));
  const best = result.values.indexOf(result.values.reduce((a, b) => Math.max(a, b)));
  const share = (result.values[best] * (network.order - 1) * (network.order - 2)) / scale;
  return { seconds, user: network.labels[best], share };
}

async function leiden(network) {
  const { result, seconds } = await timed(() => partitionOf(network, {}));
  const communities = network.labels.map((label, node) => [label, result.communityOf[node]]);
  fs.writeFileSync(file, JSON.stringify(Object.fromEntries(communities)));
  return { seconds };
}

async function main() {
  const session = await Session.open({ files: [edges] });
  const network = await mentionNetwork(await session.contextFor({}), {});
  console.log(JSON.stringify(await { betweenness, leiden }[kernel](network)));
}

main();
