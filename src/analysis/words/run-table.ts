const FIRST_SLOTS = 1024;
const EMPTY = -1;

/**
 * A map whose keys are stretches of a text. Unlike a Map, it looks a key up without making a string of it, which is much of
 * the time of counting words. The caller gives each key's hash.
 */
export class RunTable<Value> {
  private readonly runs: string[] = [];
  private readonly hashes: number[] = [];
  private readonly values: Value[] = [];
  /** Open addressing. A slot holds a place in the lists above. */
  private slots = new Int32Array(FIRST_SLOTS).fill(EMPTY);

  get size(): number {
    return this.runs.length;
  }

  find(text: string, start: number, end: number, hash: number): Value | undefined {
    const { slots } = this;
    for (let slot = firstSlot(hash, slots); slots[slot] !== EMPTY; slot = nextSlot(slot, slots)) {
      const place = slots[slot];
      if (this.hashes[place] === hash && isAt(this.runs[place], text, start, end)) return this.values[place];
    }
    return undefined;
  }

  /** Adds a key that `find` did not find. */
  add(run: string, hash: number, value: Value): void {
    this.runs.push(run);
    this.hashes.push(hash);
    this.values.push(value);
    if (2 * this.size <= this.slots.length) return this.fillSlot(this.size - 1);
    this.slots = new Int32Array(2 * this.slots.length).fill(EMPTY);
    for (let place = 0; place < this.size; place++) this.fillSlot(place);
  }

  private fillSlot(place: number): void {
    let slot = firstSlot(this.hashes[place], this.slots);
    while (this.slots[slot] !== EMPTY) slot = nextSlot(slot, this.slots);
    this.slots[slot] = place;
  }
}

const firstSlot = (hash: number, slots: Int32Array): number => (hash ^ (hash >>> 15)) & (slots.length - 1);

const nextSlot = (slot: number, slots: Int32Array): number => (slot + 1) & (slots.length - 1);

function isAt(run: string, text: string, start: number, end: number): boolean {
  if (run.length !== end - start) return false;
  for (let at = 0; at < run.length; at++) if (run.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}
