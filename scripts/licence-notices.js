const fs = require('node:fs');
const path = require('node:path');
const { root } = require('./toolchain');

/** A bundle carries a copy of its libraries, so it must carry their licences too. */
function licenceNotices(inputs) {
  const folders = new Set(inputs.flatMap((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  return [...folders].sort().map((folder) => {
    const read = (file) => fs.readFileSync(path.resolve(root, folder, file), 'utf8');
    const { name, version } = JSON.parse(read('package.json'));
    const licence = fs.readdirSync(path.resolve(root, folder)).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
    return `/*! ${name} ${version}\n\n${read(licence).replaceAll('\r', '').replaceAll('*/', '* /').trim()}\n*/\n`;
  });
}

module.exports = { licenceNotices };
