const { PREREQUISITES } = require('./prerequisites');

function reportLeftOut() {
  if (process.env.TWEETGRAPH_TEST_TIER === 'quick') {
    console.error('This was the quick tier. `npm run test:all` runs the rest.');
    return;
  }
  for (const [name, { suites, fix, locate }] of Object.entries(PREREQUISITES)) {
    if (!locate()) console.error(`Left out: the suites for ${suites}, as ${name} is missing. To run them, ${fix}.`);
  }
}

module.exports = class LeftOutReporter {
  onRunComplete(_contexts, { numPassedTests, numFailedTests, numRuntimeErrorTestSuites, numPendingTests }) {
    reportLeftOut();
    console.log(
      `${numPassedTests} passed, ${numFailedTests + numRuntimeErrorTestSuites} failed, ${numPendingTests} skipped`,
    );
  }
};
