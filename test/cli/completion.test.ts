import { spawnSync } from 'node:child_process';
import { cli } from '../support/cli';

const script = cli(['completion', 'bash']).stdout;

function completions(line) {
  const words = ['tweetgraph', ...line.split(' ')];
  const press = `COMP_WORDS=(${words.map((word) => `'${word}'`).join(' ')}); COMP_CWORD=${words.length - 1}; _tweetgraph; echo "\${COMPREPLY[*]}"`;
  return spawnSync('bash', ['-c', `${script}\n${press}`], { encoding: 'utf8' }).stdout.trim();
}

(process.platform === 'win32' ? test.skip : test).each([
  ['men', 'mentions'],
  ['mentions m', 'mutual'],
  ['mentions top tweets.csv --no-r', '--no-retweets'],
  ['mentions top tweets.csv --by p', 'pagerank participation'],
  ['games buzz --by ', 'rate users engagement'],
  ['summary --by', ''],
  ['summary tw', ''],
])('bash completes "%s" to "%s"', (line, expected) => {
  expect(completions(line)).toBe(expected);
});
