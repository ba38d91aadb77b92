import { cli } from '../support/cli';
import { scratchFile } from '../support/scratch';

/** A file of simulated tweets, whose extension picks the format, and the file of their games. */
export function simulatedFiles(tweets, name = 'simulated.jsonl', seed = 1) {
  const files = [scratchFile(name), scratchFile('games.json')];
  const { status, stderr } = cli([
    'generate',
    '-n',
    `${tweets}`,
    '--seed',
    `${seed}`,
    '-o',
    files[0],
    '--games',
    files[1],
  ]);
  if (status !== 0) throw new Error(stderr);
  return files;
}
