import path from 'node:path';
import { PREREQUISITES } from './prerequisites';
import { withNeeds } from './tiers';

const located = new Map();

export function locate(name): string {
  if (!located.has(name)) located.set(name, PREREQUISITES[name].locate());
  return located.get(name);
}

/** CI installs what it can, so there a missing prerequisite is a failure. */
const mustBePresent = (name) => process.env.CI && (PREREQUISITES[name].isExpected?.() ?? true);

/** `describe`, for suites that need more than Node. They are in the slow tier, and skipped when something is missing. */
export function describeWith(...names) {
  const isQuickTier = process.env.TWEETGRAPH_TEST_TIER === 'quick';
  const missing = isQuickTier ? [] : names.filter((name) => !locate(name));
  const lacking = missing.filter(mustBePresent);

  const declare = (describeBlock) => (title, suite) => {
    const name = withNeeds(title, names);
    if (lacking.length > 0) {
      test(name, () => {
        throw new Error(`CI must run this suite, but lacks: ${lacking.join(', ')}.`);
      });
    } else if (isQuickTier || missing.length > 0) test.skip(name, () => undefined);
    else describeBlock(name, suite);
  };
  return Object.assign(declare(describe), { each: (cases) => declare(describe.each(cases)) });
}

export const corpusFile = (name) => path.join(locate('corpus') ?? '', name);
