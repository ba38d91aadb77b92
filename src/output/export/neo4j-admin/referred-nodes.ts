import path from 'node:path';
import { keyOf } from '../../../engines/neo4j/tweet-graph';
import { partFor, Spool } from '../../../ingest/spool';
import type { NamedNode } from '../../../model/records/tweet-relationships';

/** Finds the nodes that are referred to but never written. Their keys wait on disk, as they may not fit in memory. */
export class ReferredNodes {
  /** A line of the spool holds a node that is referred to, or the key of one that is written. */
  private readonly spool: Spool;

  constructor(draft: string, folder: string) {
    this.spool = new Spool({ folder: path.join(draft, 'keys'), shownAs: folder });
  }

  refer(node: NamedNode): void {
    this.spool.add(partFor(keyOf(node)), JSON.stringify(node));
  }

  written(key: string): void {
    this.spool.add(partFor(key), JSON.stringify(key));
  }

  /** Each such node once. The spool's files are removed at the end. */
  *unwritten(): Generator<NamedNode> {
    for (const part of this.spool.parts()) {
      const lines = new Set(part);
      for (const line of lines) {
        if (!line.startsWith('{')) continue;
        const node = JSON.parse(line) as NamedNode;
        if (!lines.has(JSON.stringify(keyOf(node)))) yield node;
      }
    }
    this.spool.dispose();
  }
}
