import type { Snapshot } from './jobs';

/** Each snapshot may be a whole copy of the store, so only the pages that asked last keep theirs. */
const MOST_READERS = 4;
/** The state that a page shows, and the one that it is about to. */
const SNAPSHOTS_PER_READER = 2;

/** The states of the collection that open pages are showing. */
export class HeldSnapshots {
  /** Readers, and each one's snapshots, are in the order of their last use. */
  private readonly ofReaders = new Map<string, Snapshot[]>();

  get all(): Snapshot[] {
    return [...this.ofReaders.values()].flat();
  }

  find(version: string | undefined): Snapshot | undefined {
    return this.all.find((snapshot) => snapshot.version === version);
  }

  hold(reader: string, snapshot: Snapshot): void {
    const others = this.ofReaders.get(reader)?.filter(({ version }) => version !== snapshot.version) ?? [];
    this.ofReaders.delete(reader);
    this.ofReaders.set(reader, [...others, snapshot].slice(-SNAPSHOTS_PER_READER));
    const [longestUnseen] = this.ofReaders.keys();
    if (this.ofReaders.size > MOST_READERS) this.ofReaders.delete(longestUnseen);
  }
}
