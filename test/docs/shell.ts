import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BIN } from '../support/cli';

export const ROOT = path.resolve(__dirname, '../..');
export const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

/** The code blocks of a page that are in one language. */
export const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map((match) => match[1]);

/** Runs a script in which `tweetgraph` is the built command line. `before` is run ahead of each use of it. */
export function shell(script, cwd, before = ':') {
  const command = `tweetgraph() { ${before}; "${process.execPath}" "${BIN}" "$@"; }`;
  return spawnSync('bash', ['-euo', 'pipefail', '-c', `${command}\n${script}`], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, TWEETGRAPH_DB: undefined, DISPLAY: undefined, WAYLAND_DISPLAY: undefined },
  });
}
