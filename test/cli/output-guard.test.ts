import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { importFiles, open } from '../..';
import { commands } from '../../oclif.manifest.json';
import { cli } from '../support/cli';
import { cliLines } from '../support/cli-lines';
import { scratchFolder } from '../support/scratch';

const ROOT = path.resolve(__dirname, '../..');
const TWEETS = 'id,screen_name,created_at,text\n901,ann,2020-01-01T00:00:00Z,hi @bob #a #b\n';
const DESTROYS = /would destroy it/;

/** A new folder with some files in it. It gives the path of a name in that folder. */
function folderWith(files) {
  const folder = scratchFolder();
  const at = (name) => path.join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  }
  return at;
}

function contentsOf(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
  return files.filter((file) => fs.statSync(file).isFile()).map((file) => [file, fs.readFileSync(file, 'latin1')]);
}

describe('every command', () => {
  const classOf = (id) => jest.requireActual(path.join(ROOT, ...commands[id].relativePath)).default;
  const fileFlagsOf = (id) => Object.values(commands[id].flags).filter(({ helpValue }) => /FILE|DIR/.test(helpValue));
  // A flag that names a file counts as an input unless it is known to be an output, so none can be forgotten.
  const isOutput = (id, { name }) =>
    ['output', 'raw', 'parquet'].includes(name) || classOf(id).flags[name].option?.reaches === 'output';
  const writers = Object.keys(commands).filter((id) => fileFlagsOf(id).some((flag) => isOutput(id, flag)));

  // A collector that got past the guard would reach this, and no real service.
  const deadEnd = net.createServer((socket) => socket.destroy());
  beforeAll(() => once(deadEnd.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void deadEnd.close());

  /** What a command needs, beside the flags that are being tried. */
  function otherArguments(id, tried, at) {
    const { flags, args } = commands[id];
    const { port } = deadEnd.address();
    const scheme = id === 'collect:bluesky' ? 'ws' : 'http';
    const collecting = {
      endpoint: `${scheme}://127.0.0.1:${port}`,
      port: String(port),
      for: '1s',
      db: at('new.duckdb'),
    };
    const values = id.startsWith('collect') ? collecting : {};
    const needed = Object.values(flags).filter(({ name, required }) => required || name in values);
    return [
      ...Object.values(args).flatMap(({ name, required }) => (name === 'source' ? '-' : required ? 'x' : [])),
      ...needed
        .filter(({ name }) => !tried.includes(`--${name}`))
        .flatMap(({ name }) => [`--${name}`, values[name] ?? at(`${name}.txt`)]),
      ...(flags.open ? ['--no-open'] : []),
    ];
  }

  /** Command lines that aim each output of a command at each of its inputs and other outputs. */
  function harmfulLines(id, at) {
    const victim = at('data/tweets/a.csv');
    const asFiles = [victim, at('data'), at('data/*/*.csv'), at('soft-link/tweets/a.csv')].map((name) => [name]);
    const outputs = fileFlagsOf(id).filter((flag) => isOutput(id, flag));
    return outputs.flatMap((output) => {
      const others = fileFlagsOf(id).filter((flag) => flag !== output && flag.helpValue !== 'DIR');
      const uses = [...(commands[id].args.files ? asFiles : []), ...others.map(({ name }) => [`--${name}`, victim])];
      const targets = output.helpValue === 'DIR' ? [at('data'), at('soft-link')] : [victim, at('hard-link.csv')];
      const tries = uses.flatMap((use) => targets.map((target) => [...use, `--${output.name}`, target]));
      return tries.map((tried) => [...id.split(':'), ...otherArguments(id, tried, at), ...tried]);
    });
  }

  test('refuses each output that is aimed at an input or at another output', async () => {
    const at = folderWith({ 'data/tweets/a.csv': TWEETS, 'data/_tweetgraph.json': '{}' });
    fs.linkSync(at('data/tweets/a.csv'), at('hard-link.csv'));
    fs.symlinkSync(at('data'), at('soft-link'));
    const before = contentsOf(at(''));
    const lines = writers.flatMap((id) => harmfulLines(id, at));
    const results = await cliLines(lines, { cwd: at('') });

    const outcomes = results.map(({ status, stderr }, i) => `${lines[i].join(' ')}: ${status} ${stderr}`);
    expect(outcomes.filter((outcome) => !/: 2 Error: .*would destroy it/.test(outcome))).toEqual([]);
    expect(contentsOf(at(''))).toEqual(before);
    expect(writers).toEqual(expect.arrayContaining(['summary', 'import', 'export:tweets', 'view', 'collect:x']));
    expect(lines.length).toBeGreaterThan(8 * writers.length);
  });
});

describe('the command line', () => {
  function expectRefusal(at, args, message = DESTROYS, options = {}) {
    const before = contentsOf(at(''));
    const { status, stderr } = cli(args, { cwd: at(''), ...options });
    expect([status, stderr, contentsOf(at(''))]).toEqual([2, expect.stringMatching(message), before]);
  }

  test.each([
    'import a.csv --db s.duckdb -o s.duckdb',
    'import a.csv --format csv -o tweetgraph.duckdb',
    'export mentions a.csv -o new.csv --nodes ./out/../new.csv',
    'export graph out/nodes-Tweet.csv --format neo4j -o out',
    'summary tweets.js --format csv -o account.js',
  ])('refuses %s', (line) => {
    const files = { 'a.csv': TWEETS, 'out/nodes-Tweet.csv': TWEETS, 'tweets.js': '[]', 'account.js': '[]' };
    expectRefusal(folderWith(files), line.split(' '));
  });

  test('knows the files behind standard input and standard output', () => {
    const at = folderWith({ 'a.csv': TWEETS });
    const redirected = () => ({ stdio: [fs.openSync(at('a.csv')), 'pipe', 'pipe'] });
    expectRefusal(at, ['tweets', '-', '-o', 'a.csv'], /a.csv is standard input/, redirected());
    expectRefusal(at, ['collect', '-', '--for', '1s', '--raw', 'a.csv'], /a.csv is standard input/, redirected());
    const appending = { stdio: ['ignore', fs.openSync(at('a.csv'), 'a'), 'pipe'] };
    expectRefusal(at, ['tweets', 'a.csv'], /Standard output goes to a file that is an input/, appending);
  });

  test('lets an output lie beside the inputs, and replace an earlier output', () => {
    const at = folderWith({ 'a.csv': TWEETS, 'top.txt': 'old' });
    expect(cli(['hashtags', 'top', '*.csv', '-o', 'top.txt'], { cwd: at('') }).status).toBe(0);
    expect(fs.readFileSync(at('top.txt'), 'utf8')).toContain('hashtag');
  });
});

describe('the library', () => {
  test('keeps its inputs, the files of options that it has read, and each output from the other', async () => {
    const at = folderWith({ 'in/a.csv': TWEETS, 'watch.csv': 'hi\n' });
    const collection = await open(at('in'));
    await collection.ask('terms', { list: at('watch.csv') });
    const before = contentsOf(at(''));
    await expect(collection.export('mentions', at('in/a.csv'))).rejects.toThrow(DESTROYS);
    await expect(collection.view(at('in/a.csv'))).rejects.toThrow(DESTROYS);
    await expect(collection.export('mentions', at('watch.csv'))).rejects.toThrow(DESTROYS);
    await expect(collection.export('mentions', at('e.csv'), { nodes: at('e.csv') })).rejects.toThrow(DESTROYS);
    expect(contentsOf(at(''))).toEqual(before);
    await collection.close();
  });

  test('keeps its store, and the Parquet files that it is reading', async () => {
    const at = folderWith({ 'a.csv': TWEETS });
    await importFiles([at('a.csv')], { db: at('s.duckdb') });
    const store = await open({ db: at('s.duckdb') });
    await expect(store.view(at('s.duckdb'))).rejects.toThrow('is the store');
    await expect(store.export('mentions', at('s.duckdb'), { format: 'csv' })).rejects.toThrow('is the store');
    await store.exportTweets(at('warehouse'));
    await store.close();

    const exported = await open(at('warehouse/tweets'));
    await expect(exported.exportTweets(at('warehouse'), { lang: 'xx' })).rejects.toThrow(DESTROYS);
    await exported.close();
  });
});
