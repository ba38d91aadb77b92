// Every command that a report prints is run, in a folder that holds its inputs.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cli } from '../support/cli';
import { cliLines } from '../support/cli-lines';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { readReport, rowsNotPrinted } from './read-report';

/** The arguments of each command, as a real shell reads them. */
function argumentsOf(commands) {
  const script = `tweetgraph() { printf '%s\\0' "$@"; echo; }\n${commands.join('\n')}`;
  const lines = spawnSync('sh', ['-c', script], { encoding: 'utf8' }).stdout.split('\0\n');
  return lines.slice(0, -1).map((line) => line.split('\0'));
}

const fillsOf = (svg) =>
  [...svg.match(/<g id="nodes"[^]*?<\/g>/)[0].matchAll(/fill="(#\w+)"/g)].map((match) => match[1]);

/** Writes a report from elsewhere, with absolute paths, and gives the names of the commands that it checked. */
async function checkedCommands(folder, args) {
  const output = path.join(scratchFolder(), 'first.html');
  const absolute = args.map((arg) => (fs.existsSync(path.join(folder, arg)) ? path.join(folder, arg) : arg));
  expect(cli(['report', ...absolute, '-o', output, '--no-open'])).toMatchObject({ status: 0 });
  const html = fs.readFileSync(output, 'utf8');
  expect(html).not.toContain(path.basename(path.dirname(folder)));
  const { figures, commands, findings, links, sections } = readReport(html);
  expect(findings.length).toBeGreaterThanOrEqual(5);
  expect(findings.length).toBeLessThanOrEqual(10);
  expect(links.filter((link) => !link.startsWith('https://doi.org/') && !sections.includes(link.slice(1)))).toEqual([]);

  const distinct = [...new Set(commands)];
  const lines = argumentsOf(distinct).map((line) => [
    ...line,
    '--json',
    ...(line[0] === 'report' ? ['--no-open'] : []),
  ]);
  const results = [];
  // One call of `cliLines` has a time limit.
  for (let from = 0; from < lines.length; from += 12)
    results.push(...(await cliLines(lines.slice(from, from + 12), { cwd: folder })));
  expect(results.flatMap(({ status, stderr }, place) => (status === 0 ? [] : `${distinct[place]}: ${stderr}`))).toEqual(
    [],
  );
  expect(fs.readFileSync(path.join(folder, 'report.html'), 'utf8') === html).toBe(true);

  for (const { title, command, rows, barHeights, svg, notes } of figures) {
    const printed = JSON.parse(results[distinct.indexOf(command)].stdout).rows;
    expect({ title, wrong: rowsNotPrinted(rows, printed) }).toEqual({ title, wrong: [] });
    if (barHeights.length > 0) {
      const counts = printed.flatMap(({ tweets }) => tweets ?? []);
      const perUnit = Math.max(...counts) / Math.max(...barHeights);
      expect(barHeights.map((height) => Math.round(height * perUnit))).toEqual(counts);
    } else if (svg) {
      const drawn = fs.readFileSync(path.join(folder, 'network.svg'), 'utf8');
      expect(fillsOf(svg)).toEqual(fillsOf(drawn));
      expect(drawn).toContain(notes[0]);
    } else if (rows.length === 0) {
      expect({ title, printed }).toEqual({ title, printed: [] });
    }
  }
  return new Set(figures.map(({ command }) => command.match(/^tweetgraph ((?:[a-z]+ )+)/)[1].trim()));
}

test('simulated tweets with games, planted groups, a scope and a split', async () => {
  const cwd = scratchFolder();
  const tweets = "it's a $file.jsonl";
  cli(['generate', '--tweets', '1000', '--plant', '1', '-o', tweets, '--games', 'games.json'], { cwd });
  const checked = await checkedCommands(cwd, [tweets, 'games.json', '--lang', 'en,es', '--split', 'day']);
  // prettier-ignore
  expect([...checked]).toEqual(expect.arrayContaining([
    'summary', 'import', 'timeline', 'compare', 'view', 'mentions stats', 'mentions top', 'mentions communities',
    'mentions camps', 'mentions polarization', 'mentions bridges', 'hashtags top', 'words top', 'cascades',
    'threads', 'coordination groups', 'games buzz', 'sentiment',
  ]));
}, 400_000);

test('a network file with a file of groups', async () => {
  const folder = scratchFolder();
  const nameOf = (number) => `${number % 30 < 18 ? 'red' : 'blue'}${number % 30}`;
  const edges = Array.from(
    { length: 90 },
    (_, i) => `${nameOf(i)},${nameOf(i + 1 + Math.floor(i / 30))},${1 + (i % 4)}`,
  );
  const groups = Array.from({ length: 30 }, (_, i) => `${nameOf(i)},${nameOf(i).replace(/\d+/, 's')}`);
  fs.writeFileSync(
    path.join(folder, 'edges.csv'),
    ['source,target,weight', ...edges, 'red0,red9,1', 'red5,red9,1'].join('\n'),
  );
  fs.writeFileSync(path.join(folder, 'sides.csv'), ['user,group', ...groups].join('\n'));
  const checked = await checkedCommands(folder, ['edges.csv', '--groups', 'sides.csv']);
  expect([...checked]).toEqual(
    expect.arrayContaining(['view', 'mentions flows', 'mentions polarization', 'mentions bridges']),
  );
}, 120_000);

describeWith('corpus')('real tweets', () => {
  test('a v2 collection, with only its retweets as links', async () => {
    const folder = scratchFolder();
    fs.copyFileSync(corpusFile('v2/twarc-network-tweets.jsonl'), path.join(folder, 'tweets.jsonl'));
    expect([...(await checkedCommands(folder, ['tweets.jsonl', '--kinds', 'retweet']))]).toContain('urls top');
  }, 240_000);
});
