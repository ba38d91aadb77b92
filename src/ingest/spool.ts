import fs from 'node:fs';
import path from 'node:path';
import { onFile } from '../model/errors';
import { createTemporaryFolder, removeTemporary } from '../model/temporary-files';

export const KEYED_PARTS = 256;
const MOST_LINES_HELD = 100_000;

/** Lines with the same key get the same part, so that two spools can be joined a part at a time. */
export function partFor(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) | 0;
  return (hash >>> 0) % KEYED_PARTS;
}

/** Lines that wait in numbered parts. All but the latest wait on disk, so there may be any number of them. */
export class Spool {
  size = 0;
  private held: string[][] = [];
  private partCount = 0;
  private folder?: string;

  /** The folder is a temporary one unless it is given. `shownAs` is how an error names it. */
  constructor(private readonly options: { mostHeld?: number; folder?: string; shownAs?: string } = {}) {}

  add(part: number, line: string): void {
    this.held[part] ??= [];
    this.held[part].push(line);
    this.partCount = Math.max(this.partCount, part + 1);
    if (++this.size % (this.options.mostHeld ?? MOST_LINES_HELD) !== 0) return;
    this.folder ??= this.options.folder ?? createTemporaryFolder();
    const { folder } = this;
    onFile('write', this.options.shownAs ?? folder, () => {
      fs.mkdirSync(folder, { recursive: true });
      this.held.forEach((lines, index) => fs.appendFileSync(path.join(folder, String(index)), `\n${lines.join('\n')}`));
    });
    this.held = [];
  }

  lines(part: number): string[] {
    const file = this.folder && path.join(this.folder, String(part));
    const written = file && fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n').slice(1) : [];
    return written.concat(this.held[part] ?? []);
  }

  *parts(): Generator<string[]> {
    for (let part = 0; part < this.partCount; part++) yield this.lines(part);
  }

  dispose(): void {
    if (this.folder) removeTemporary(this.folder);
  }
}
