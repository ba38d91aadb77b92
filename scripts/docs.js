// `npm run docs`: brings the command reference and the list of released names up to date.
const fs = require('node:fs');
const { build } = require('./build');
const { commandReference, FILE } = require('./command-reference');
const { recordSurface } = require('./surface');

build().then(() => {
  fs.writeFileSync(FILE, commandReference());
  recordSurface();
});
