// Jest's environment. In the slow tier, it takes out of a file the tests that the quick tier runs.
const { TestEnvironment } = require('jest-environment-node');
const { hasNeeds, isQuickFile } = require('./tiers');

const hasSlowTests = (block) => hasNeeds(block.name) || (block.children ?? []).some(hasSlowTests);

/** Leaves only the blocks of `describeWith`, and those around them. */
function keepSlowTests(block) {
  if (hasNeeds(block.name)) return;
  block.children = block.children.filter(hasSlowTests);
  block.children.forEach(keepSlowTests);
}

function skipAll(block) {
  block.mode = 'skip';
  block.children?.forEach(skipAll);
}

module.exports = class TierEnvironment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    this.isSplit = process.env.TWEETGRAPH_TEST_TIER === 'slow' && isQuickFile(context.testPath);
  }

  handleTestEvent({ name }, { rootDescribeBlock: root }) {
    if (name !== 'run_start' || !this.isSplit) return;
    // Jest fails a file that has no tests, so one with none in this tier is skipped whole.
    if (hasSlowTests(root)) keepSlowTests(root);
    else skipAll(root);
  }
};
