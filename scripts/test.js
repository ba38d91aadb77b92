// `npm test`: installs, builds and runs jest, passing on any arguments.
const { build } = require('./build');
const { runNode } = require('./toolchain');

build().then(() => runNode([require.resolve('jest/bin/jest'), ...process.argv.slice(2)], { stdio: 'inherit' }));
