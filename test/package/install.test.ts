import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFolder } from '../support/scratch';

const ROOT = path.resolve(__dirname, '../..');
const SLOW = 900_000;
// The settings of the npm that runs these tests must not reach the npm under test.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);
const run = (program, args, cwd) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const npm = (args, cwd) => run('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], cwd);

describeWith('corpus')('installed outside the checkout', () => {
  const tweets = corpusFile('v2/twarc-network-tweets.jsonl');
  const repository = scratchFolder();
  const url = `git+${pathToFileURL(repository)}`;

  beforeAll(() => {
    // A copy of the working tree, so that uncommitted changes are tested and no build touches the other suites' files.
    for (const file of run('git', ['ls-files', '-co', '--exclude-standard'], ROOT).trim().split('\n')) {
      if (fs.existsSync(path.join(ROOT, file))) fs.cpSync(path.join(ROOT, file), path.join(repository, file));
    }
    run('git', ['init', '-q'], repository);
    run('git', ['add', '.'], repository);
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Copy'], repository);
  });

  function expectToWork(bin, cwd) {
    const top = JSON.parse(run(bin, ['mentions', 'top', tweets, '--engine', 'duckdb', '--json'], cwd)).rows[0];
    expect([top.user, top.inDegree]).toEqual(['FmMosca', 24]);
    run(bin, ['view', tweets, '-o', 'page.html', '--no-open'], cwd);
    expect(fs.readFileSync(path.join(cwd, 'page.html'), 'utf8')).toContain('FmMosca');
  }

  function projectWith(source) {
    const project = scratchFolder();
    fs.writeFileSync(path.join(project, 'package.json'), '{"private": true}');
    npm(['install', source], project);
    expectToWork(path.join(project, 'node_modules/.bin/tweetgraph'), project);
    return project;
  }

  test(
    'in a fresh clone, npm start builds and runs; packed, it serves as a typed library too',
    () => {
      const clone = scratchFolder();
      run('git', ['clone', '-q', repository, clone]);
      expect(
        JSON.parse(run('npm', ['start', '--silent', '--', 'summary', tweets, '--json'], clone)).rows[0].tweets,
      ).toBe(500);
      npm(['pack', '--ignore-scripts'], clone);
      const project = projectWith(
        path.join(
          clone,
          fs.readdirSync(clone).find((file) => file.endsWith('.tgz')),
        ),
      );

      fs.writeFileSync(
        path.join(project, 'use.mts'),
        `import { open } from 'tweetgraph';
       const collection = await open(${JSON.stringify(tweets)});
       const degree: number = (await collection.ask('mentions top', { by: 'in' })).rows[0].inDegree;
       console.log(degree, (await collection.network('mentions')).order);`,
      );
      const types = ['--types', 'node', '--typeRoots', path.join(ROOT, 'node_modules/@types')];
      run(
        process.execPath,
        [require.resolve('typescript/bin/tsc'), 'use.mts', '--strict', '--module', 'nodenext', ...types],
        project,
      );
      expect(run(process.execPath, ['use.mjs'], project)).toBe('24 599\n');
    },
    SLOW,
  );

  test('from a git URL', () => void projectWith(url), SLOW);

  test(
    'from a git URL, globally',
    () => {
      const prefix = scratchFolder();
      npm(['install', '--global', '--prefix', prefix, url], prefix);
      expectToWork(path.join(prefix, 'bin/tweetgraph'), scratchFolder());
    },
    SLOW,
  );
});
