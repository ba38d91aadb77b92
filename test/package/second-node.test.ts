import { execFileSync } from 'node:child_process';
import { BIN } from '../support/cli';
import { tweetsFile } from '../support/collection';
import { describeWith, locate } from '../support/needs';

describeWith('secondNode')('under a release of Node that did not build it', () => {
  const node = (...args) => execFileSync(locate('secondNode'), args, { encoding: 'utf8' });
  const tweets = tweetsFile([
    ['ann', '2020-01-01T00:00:00Z', 'hi @cat'],
    ['bob', '2020-01-01T00:01:00Z', 'hi @cat'],
  ]);

  test.each(['memory', 'duckdb'])('the command line answers on %s', (engine) => {
    expect(node('--version').trim()).not.toBe(process.version);
    const { rows } = JSON.parse(node(BIN, 'mentions', 'top', tweets, '--engine', engine, '--json'));
    expect(rows[0]).toMatchObject({ user: 'cat', inDegree: 2 });
  });
});
