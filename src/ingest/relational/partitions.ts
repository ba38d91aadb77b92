import fs from 'node:fs';
import path from 'node:path';
import { fileError } from '../../model/errors';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';

export const PARTITION_COUNT = 256;
const MOST_LINES_HELD = 100_000;

function partitionOf(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash >>> 8) % PARTITION_COUNT;
}

/** Lines sorted by key into files, so that two tables of any size can be joined a small part at a time. */
export class Partitions {
  size = 0;
  private held = Array.from({ length: PARTITION_COUNT }, (): string[] => []);
  private folder?: string;

  add(key: string, line: string): void {
    this.held[partitionOf(key)].push(line);
    if (++this.size % MOST_LINES_HELD !== 0) return;
    this.folder ??= createTemporaryFolder();
    const folder = this.folder;
    try {
      this.held.forEach((lines, index) =>
        fs.appendFileSync(path.join(folder, String(index)), ['', ...lines].join('\n')),
      );
    } catch (error) {
      throw fileError('write', folder, error);
    }
    this.held = this.held.map(() => []);
  }

  lines(index: number): string[] {
    if (!this.folder) return this.held[index];
    const written = fs.readFileSync(path.join(this.folder, String(index)), 'utf8').split('\n');
    return written.slice(1).concat(this.held[index]);
  }

  dispose(): void {
    if (this.folder) removeTemporary(this.folder);
  }
}
