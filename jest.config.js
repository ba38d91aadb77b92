const path = require('node:path');
const { filesOfTier } = require('./test/support/tiers');

const tier = process.env.TWEETGRAPH_TEST_TIER;
const patternOf = (file) => `**/${path.relative(__dirname, file).replaceAll(path.sep, '/')}`;

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: tier ? filesOfTier(tier).map(patternOf) : ['**/*.test.ts'],
  testEnvironment: '<rootDir>/test/support/tier-environment.js',
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  testTimeout: 120_000,
  maxWorkers: 2,
  globalSetup: '<rootDir>/test/support/lenders.js',
  globalTeardown: '<rootDir>/test/support/lenders-teardown.js',
  setupFiles: ['<rootDir>/test/support/seed-properties.ts'],
  reporters: ['default', '<rootDir>/test/support/left-out-reporter.js'],
};
