import fs from 'node:fs';
import path from 'node:path';
import { keyOf } from '../../../engines/neo4j/tweet-graph';
import type { NamedNode } from '../../../model/records/tweet-relationships';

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

  refer(node: NamedNode): void {
    this.note(keyOf(node), node);
  }

  written(key: string): void {
    this.note(key, key);
  }

  /** Each such node once. The files are removed on the way. */
  *unwritten(): Generator<NamedNode> {
    for (let bucket = 0; bucket < BUCKETS; bucket++) {
      const file = this.flush(bucket);
      const lines = new Set(fs.readFileSync(file, 'utf8').split('\n'));
      fs.rmSync(file);
      for (const line of lines) {
        if (!line.startsWith('{')) continue;
        const node = JSON.parse(line) as NamedNode;
        if (!lines.has(JSON.stringify(keyOf(node)))) yield node;
      }
    }
  }

  /** A line holds a node that is referred to, or the key of one that is written. */
  private note(key: string, line: NamedNode | string): void {
    const bucket = bucketOf(key);
    this.blocks[bucket] += `${JSON.stringify(line)}\n`;
    if (this.blocks[bucket].length >= BLOCK_LENGTH) this.flush(bucket);
  }

  private flush(bucket: number): string {
    const file = path.join(this.folder, `keys-${bucket}`);
    fs.appendFileSync(file, this.blocks[bucket]);
    this.blocks[bucket] = '';
    return file;
  }
}
