import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const base = fs.mkdtempSync(path.join(os.tmpdir(), 'tweetgraph-test-'));
afterAll(() => fs.rmSync(base, { recursive: true, force: true }));

/** A new empty folder, removed when the suite ends. */
export const scratchFolder = () => fs.mkdtempSync(path.join(base, 'f'));

/** The path of a file in a new folder, written if `content` is given. */
export function scratchFile(name, content?) {
  const file = path.join(scratchFolder(), name);
  if (content !== undefined) fs.writeFileSync(file, content);
  return file;
}
