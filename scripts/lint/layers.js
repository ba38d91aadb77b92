// An ESLint rule: each folder of src/ imports only from the folders below it.
const path = require('node:path');

/** From the top down. */
const LAYERS = [
  'commands',
  'src/cli',
  'src/collect',
  'src/session',
  'src/output',
  'src/questions',
  'src/networks',
  'src/scope',
  'src/ingest',
  'src/engines',
  'src/analysis',
  'src/simulate',
  'src/model',
  'graph-schema',
];

/** Only the session and the layers above it choose an engine. The others know the `Engine` interface alone. */
const ONE_ENGINE = /^src\/engines\/(?:memory|duckdb|neo4j)\//;
const ENGINE_BLIND = ['src/questions', 'src/networks', 'src/scope'];

const layerOf = (file) => LAYERS.find((layer) => `${file}/`.startsWith(`${layer}/`));

function problemWith(importer, imported) {
  const from = layerOf(importer);
  const to = layerOf(imported);
  if (!from) return importer === 'src/index.ts' ? undefined : 'This folder is not one of the layers.';
  if (imported.startsWith('viz/')) return `${from} must not import browser code.`;
  if (to && LAYERS.indexOf(to) < LAYERS.indexOf(from)) return `${from} must not import ${to}, which is above it.`;
  if (ENGINE_BLIND.includes(from) && ONE_ENGINE.test(imported)) return `${from} must work with every engine.`;
  return undefined;
}

module.exports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = path.relative(context.cwd, context.filename).replaceAll(path.sep, '/');
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = problemWith(importer, path.posix.join(path.posix.dirname(importer), source.value));
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
};
