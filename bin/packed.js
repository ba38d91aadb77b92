// Loads the command line as the build has packed it: one file, with V8's compiled form of it. As hundreds of small
// files it takes several times as long to start.
const fs = require('node:fs');
const { createRequire, wrap } = require('node:module');
const path = require('node:path');
const { Script } = require('node:vm');

const DIST = path.resolve(__dirname, '../dist');
const SOURCE = path.join(DIST, 'packed.js');

/**
 * V8 accepts a compiled form from another release or build of Node, and then crashes. So the file is named after the
 * very program that made it, and any other Node compiles the source as usual.
 */
function compiledFile() {
  const { size, mtimeMs } = fs.statSync(process.execPath, { throwIfNoEntry: false }) ?? {};
  const node = [process.version, process.platform, process.arch, size, Math.floor(mtimeMs)];
  return path.join(DIST, `packed-${node.join('-')}.v8`);
}

function loadPacked() {
  const compiled = compiledFile();
  const cachedData = fs.existsSync(compiled) ? fs.readFileSync(compiled) : undefined;
  const script = new Script(wrap(fs.readFileSync(SOURCE, 'utf8')), { filename: SOURCE, cachedData });
  const packed = { exports: {} };
  script.runInThisContext()(packed.exports, createRequire(SOURCE), packed, SOURCE, DIST);
  // oclif finds commands and hooks by their paths, so the packed ones stand in for those files.
  for (const [file, load] of Object.entries(packed.exports)) {
    require.cache[path.join(DIST, file)] = {
      loaded: true,
      get exports() {
        return load();
      },
    };
  }
  return script;
}

module.exports = { compiledFile, DIST, loadPacked, SOURCE };
