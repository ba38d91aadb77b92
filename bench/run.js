// `npm run bench [-- CASE… --runs N --scale F --layout bare|twint]`: docs/benchmarks.md describes the method.
const os = require('node:os');
const { parseArgs } = require('node:util');
const { buildIfChanged } = require('../scripts/build');
const { Data } = require('./data');
const { Report } = require('./report');

const CASES = [
  'csv',
  'edge-list',
  'stored',
  'counting',
  'conversations',
  'split',
  'network',
  'network-file',
  'polarization',
  'coordination',
  'neo4j',
  'lake',
  'spark',
  'importers',
  'view',
  'report',
  'serve',
  'help',
  'large-csv',
  'large-json',
  'large-lake',
];

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '5' },
      scale: { type: 'string', default: '1' },
      layout: { type: 'string', multiple: true },
    },
  });
  const unknown = positionals.find((name) => !CASES.includes(name));
  if (unknown) throw new Error(`There is no case "${unknown}". Choose from ${CASES.join(', ')}.`);
  await buildIfChanged();
  const cpus = os.cpus();
  console.log(
    `${cpus.length} × ${cpus[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GB, Node ${process.versions.node}\n`,
  );
  const data = new Data(Number(values.scale), values.layout);
  const report = new Report(Number(values.runs));
  for (const name of positionals.length > 0 ? positionals : CASES) await require(`./cases/${name}`)(data, report);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
