import fs from 'node:fs';
import path from 'node:path';

const BUCKETS = 256;
const BLOCK_LENGTH = 1 << 15;

function bucketOf(key: string): number {
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = (Math.imul(hash, 31) + key.charCodeAt(i)) | 0;
  return (hash >>> 0) % BUCKETS;
}

/** Finds the nodes that are referred to but never written. Their keys wait on disk, as they may not fit in memory. */
export class ReferredNodes {
  private readonly blocks = Array<string>(BUCKETS).fill('');

  constructor(private readonly folder: string) {}

  note(key: string, isWritten: boolean): void {
    const bucket = bucketOf(key);
    this.blocks[bucket] += `${Number(isWritten)}${JSON.stringify(key)}\n`;
    if (this.blocks[bucket].length >= BLOCK_LENGTH) this.flush(bucket);
  }

  /** Each such key once. The files are removed on the way. */
  *unwritten(): Generator<string> {
    for (let bucket = 0; bucket < BUCKETS; bucket++) {
      const file = this.flush(bucket);
      const lines = new Set(fs.readFileSync(file, 'utf8').split('\n'));
      fs.rmSync(file);
      for (const line of lines) {
        if (line.startsWith('0') && !lines.has(`1${line.slice(1)}`)) yield JSON.parse(line.slice(1)) as string;
      }
    }
  }

  private flush(bucket: number): string {
    const file = path.join(this.folder, `keys-${bucket}`);
    fs.appendFileSync(file, this.blocks[bucket]);
    this.blocks[bucket] = '';
    return file;
  }
}
