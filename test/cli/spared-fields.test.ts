import { open } from '../..';
import { QUESTIONS } from '../../src/questions/catalog';
import { cli, cliJson } from '../support/cli';
import { scratchFile } from '../support/scratch';

const WITH_LINK = 'user,text\nann,See https://example.com/story\n';
const files = [scratchFile('simulated.jsonl'), scratchFile('games.json'), scratchFile('link.csv', WITH_LINK)];
const NEEDED = {
  'mentions ego': { of: 'BrindleportFC' },
  'mentions path': { from: 'BrindleportEcho', to: 'BrindleportFC' },
};
const light = Object.keys(QUESTIONS).filter((name) => QUESTIONS[name].linksOnly);

let whole;
beforeAll(async () => {
  cli(['generate', '--tweets', '600', '-o', files[0], '--games', files[1]]);
  whole = await open(files);
});

test.each([
  ...light.map((name) => [name, NEEDED[name] ?? {}]),
  ['summary', { team: 'Brindleport' }],
  ['summary', { topic: 'sports' }],
])('%s %j answers from files as it does from their whole records', async (name, options) => {
  const flags = Object.entries(options).flatMap(([flag, value]) => [`--${flag}`, value]);
  const { rows } = cliJson([...name.split(' '), ...files, ...flags, '--engine', 'duckdb']);
  expect(rows.length).toBeGreaterThan(0);
  expect(rows).toEqual((await whole.ask(name, options)).rows);
});
