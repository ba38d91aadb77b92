// An ESLint rule. The published rules of this kind pass over type imports, and this one counts them.
const fs = require('node:fs');
const path = require('node:path');
const { preProcessFile } = require('typescript');

const importsByFile = new Map();

function resolve(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const target = path.resolve(path.dirname(importer), specifier);
  return [`${target}.ts`, path.join(target, 'index.ts')].find((file) => fs.existsSync(file));
}

/** Static, dynamic and type imports alike. */
function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = preProcessFile(fs.readFileSync(file, 'utf8'), true, true);
    const imports = importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);
    importsByFile.set(file, imports);
  }
  return importsByFile.get(file);
}

/** The shortest chain of imports that leads from a file back to itself. */
function circleThrough(start) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    for (const imported of importsOf(file)) {
      if (imported === start) return [...chain, start];
      if (!chains.has(imported)) chains.set(imported, [...chain, imported]);
    }
  }
  return undefined;
}

module.exports = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program(node) {
      if (!fs.existsSync(context.filename)) return;
      const circle = circleThrough(context.filename);
      if (!circle) return;
      const files = circle.map((file) => path.relative(context.cwd, file));
      context.report({ node, message: `These imports make a circle: ${files.join(' -> ')}` });
    },
  }),
};
