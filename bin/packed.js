// Loads the command line as the build has packed it: one file, with V8's compiled form of it. As hundreds of small
// files it takes several times as long to start.
const fs = require('node:fs');
const { createRequire, wrap } = require('node:module');
const path = require('node:path');
const { Script } = require('node:vm');

const DIST = path.resolve(__dirname, '../dist');
const SOURCE = path.join(DIST, 'packed.js');
const COMPILED = path.join(DIST, 'packed.v8');

function loadPacked() {
  // Another version of Node rejects the compiled form, and compiles the source as usual.
  const cachedData = fs.existsSync(COMPILED) ? fs.readFileSync(COMPILED) : undefined;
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

module.exports = { COMPILED, DIST, loadPacked, SOURCE };
