import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { scratchFile } from './scratch';

/** What `cli` gives for each of many command lines, run one after another in one process. None may read standard input. */
export async function cliLines(lines, { env = {}, cwd = undefined } = {}) {
  const file = scratchFile('lines.json', JSON.stringify(lines));
  await promisify(execFile)(process.execPath, [path.join(__dirname, 'run-lines.js'), file], {
    cwd,
    env: { ...process.env, TWEETGRAPH_DB: undefined, ...env },
    timeout: 110_000,
  });
  return JSON.parse(fs.readFileSync(file, 'utf8'));
}
