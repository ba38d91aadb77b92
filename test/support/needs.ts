import path from 'node:path';
import { PREREQUISITES } from './prerequisites';

const located = new Map();

export function locate(name): string {
  if (!located.has(name)) located.set(name, PREREQUISITES[name].locate());
  return located.get(name);
}

/** `describe`, for suites that need more than Node: skipped when something is missing, and failing for it in CI. */
export function describeWith(...names) {
  const missing = names.filter((name) => !locate(name));
  if (missing.length === 0) return describe;
  if (!process.env.CI) return describe.skip;
  return (title) =>
    test(title, () => {
      throw new Error(`CI must run this suite, but lacks: ${missing.join(', ')}.`);
    });
}

export const corpusFile = (name) => path.join(locate('corpus') ?? '', name);
