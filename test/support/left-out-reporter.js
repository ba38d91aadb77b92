const { PREREQUISITES } = require('./prerequisites');

module.exports = class LeftOutReporter {
  onRunComplete(_contexts, { numPassedTests, numFailedTests, numRuntimeErrorTestSuites, numPendingTests }) {
    for (const [name, { suites, fix, locate }] of Object.entries(PREREQUISITES)) {
      if (!locate()) console.error(`Left out: the suites for ${suites}, as ${name} is missing. To run them, ${fix}.`);
    }
    console.log(
      `${numPassedTests} passed, ${numFailedTests + numRuntimeErrorTestSuites} failed, ${numPendingTests} skipped`,
    );
  }
};
