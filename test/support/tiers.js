// Which tests `npm test` runs, and which `npm run test:all`. Every test is in exactly one of the two tiers.
//
// A test is in the slow tier if it is inside `describeWith`, or if its file starts other programs, such as the command
// line. test/cli and test/contract are exceptions to the second rule, so that the quick tier tries the command line.
const fs = require('node:fs');
const path = require('node:path');

const TESTS = path.resolve(__dirname, '..');
const ALWAYS_QUICK = ['cli', 'contract'];
/** These two start programs only for `describeWith`. */
const NOT_FOLLOWED = ['needs.ts', 'prerequisites.js'];

/** `describeWith` ends its titles with what they need. With no need, it only puts slow tests in the slow tier. */
const withNeeds = (title, names) => `${title} [needs ${names.join(', ') || 'time'}]`;
const hasNeeds = (title) => / \[needs [\w, ]+\]$/.test(title);

/** The text of a test file, and of the helpers under test/ that it imports. */
function sourcesOf(file, seen = new Set()) {
  if (seen.has(file) || NOT_FOLLOWED.includes(path.basename(file))) return [];
  seen.add(file);
  const source = fs.readFileSync(file, 'utf8');
  const helpers = [...source.matchAll(/from '(\.[^']*)'/g)]
    .flatMap((match) => ['.ts', '.js'].map((ending) => path.resolve(path.dirname(file), match[1] + ending)))
    .filter((helper) => helper.startsWith(TESTS + path.sep) && fs.existsSync(helper));
  return [source, ...helpers.flatMap((helper) => sourcesOf(helper, seen))];
}

const uses = (file, text) => sourcesOf(file).some((source) => source.includes(text));

function isQuickFile(file) {
  const [folder] = path.relative(TESTS, file).split(path.sep);
  return ALWAYS_QUICK.includes(folder) || !uses(file, 'node:child_process');
}

/** The files that hold tests of a tier, which is `quick` or `slow`. */
function filesOfTier(tier) {
  const names = fs.readdirSync(TESTS, { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  const files = names.map((name) => path.join(TESTS, name));
  if (tier === 'quick') return files.filter(isQuickFile);
  return files.filter((file) => !isQuickFile(file) || uses(file, 'describeWith('));
}

module.exports = { filesOfTier, hasNeeds, isQuickFile, withNeeds };
