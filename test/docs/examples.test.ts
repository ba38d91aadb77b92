import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { commandReference, FILE } from '../../scripts/command-reference';
import { cli, cliJson } from '../support/cli';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile, scratchFolder } from '../support/scratch';
import { blocksOf, read, ROOT, shell } from './shell';

const PAGES = [
  'README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];

function testConsoleBlocks(page, cwd) {
  const steps = blocksOf(page, 'console').flatMap((block) => block.split(/^\$ /m).slice(1));

  test.each(steps.map((step) => [step.split('\n')[0], step.slice(step.indexOf('\n') + 1).trim()]))(
    '%s prints what it shows',
    (command, shown) => {
      const { status, stdout, stderr } = shell(command, cwd);
      expect({ status, stderr }).toMatchObject({ status: 0 });
      expect(stdout).toContain(shown);
    },
  );
}

describe("the README's tour", () => testConsoleBlocks('README.md', scratchFolder()));

describeWith('corpus')('the recipes on published networks', () => {
  const cwd = scratchFolder();
  beforeAll(() => {
    for (const name of ['politicsuk-mentions.mtx', 'politicsuk.communities', 'conover-retweet.edges.gz']) {
      fs.symlinkSync(corpusFile(`networks/${name}`), path.join(cwd, name));
    }
    fs.symlinkSync(corpusFile('csv/airline-Tweets.csv'), path.join(cwd, 'airline-Tweets.csv'));
  });
  testConsoleBlocks('docs/recipes.md', cwd);

  test('ends in a figure with its title and its parties', () => {
    expect(fs.readFileSync(path.join(cwd, 'parties.svg'), 'utf8')).toMatch(/MPs mostly mention[^]*conservative/);
  });
});

test('the YAML example of a games file has nothing for `games check` to find', () => {
  const games = scratchFile('games.yaml', blocksOf('docs/formats.md', 'yaml')[0]);
  expect(cliJson(['games', 'list', games]).rows).toMatchObject([{ game: 'oakelm', score: '0-1' }]);
  expect(cliJson(['games', 'check', games]).rows).toEqual([]);
});

test("the library's example runs", () => {
  const cwd = scratchFolder();
  cli(['generate', '--tweets', '1500', '-o', 'tweets.jsonl', '--games', 'games.json'], { cwd });
  fs.mkdirSync(path.join(cwd, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(cwd, 'node_modules/tweetgraph'), 'junction');
  fs.writeFileSync(path.join(cwd, 'example.mjs'), blocksOf('docs/library.md', 'js')[0]);
  expect(spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(fs.readdirSync(cwd)).toEqual(expect.arrayContaining(['hashtags.gexf', 'page.html']));
});

test('the command reference is current (npm run docs rewrites it)', () => {
  expect(fs.readFileSync(FILE, 'utf8')).toBe(commandReference());
});

test('every link between the pages leads somewhere', () => {
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!fs.existsSync(path.join(ROOT, target))) return `${page}: ${link}`;
      const headings = anchor && read(target).match(/^#+ .*/gm);
      const anchors = headings?.map((heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      return !anchor || anchors.includes(anchor) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
