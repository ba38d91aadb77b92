// `npm test` and `npm run test:all`: installs, builds and runs one tier of the tests, passing any arguments on to jest.
const fs = require('node:fs');
const { buildIfChanged } = require('./build');
const { runNode } = require('./toolchain');

async function test([tier, ...args]) {
  await buildIfChanged();
  // Files or folders that are named are run whole, whatever their tier.
  const namesFiles = args.some((arg) => fs.existsSync(arg));
  const env = { ...process.env, TWEETGRAPH_TEST_TIER: namesFiles ? '' : tier };
  runNode([require.resolve('jest/bin/jest'), ...args], { stdio: 'inherit', env });
}

test(process.argv.slice(2));
