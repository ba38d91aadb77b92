import { bucketAt, bucketSize, bucketsOf } from './sorted';

const FIRST_CAPACITY = 1024;
const MOST_BYTES_PER_UNIT = 3;
const FNV = { offset: 0x811c9dc5, prime: 0x01000193 };

/** A copy of the numbers with twice the room. */
export function doubled<Numbers extends Uint8Array | Int32Array | Uint32Array | Float64Array>(
  numbers: Numbers,
): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

function hashOf(bytes: Uint8Array, length: number): number {
  let hash = FNV.offset | 0;
  for (let at = 0; at < length; at++) hash = Math.imul(hash ^ bytes[at], FNV.prime);
  return hash ^ (hash >>> 15);
}

/** Numbers strings as they come. Millions of keys take a third of the memory here that they would in a Map. */
export class KeyTable {
  size = 0;
  private bytes = Buffer.alloc(FIRST_CAPACITY);
  /** Key `n` is the bytes from `starts[n]` up to `starts[n + 1]`. */
  private starts = new Uint32Array(FIRST_CAPACITY);
  private hashes = new Int32Array(FIRST_CAPACITY);
  /** Open addressing. A slot holds a key's number, or -1. */
  private slots = new Int32Array(FIRST_CAPACITY).fill(-1);
  private scratch = Buffer.alloc(FIRST_CAPACITY);

  /** The key's number, or -1. */
  find(key: string): number {
    const length = this.written(key);
    return this.slots[this.slotOf(length, hashOf(this.scratch, length))];
  }

  /** The key's number, which is new if the key is. */
  add(key: string): number {
    const length = this.written(key);
    const hash = hashOf(this.scratch, length);
    const slot = this.slotOf(length, hash);
    if (this.slots[slot] >= 0) return this.slots[slot];
    const number = this.size++;
    if (this.size === this.starts.length) {
      this.starts = doubled(this.starts);
      this.hashes = doubled(this.hashes);
    }
    let to = this.starts[number];
    const room = to + length;
    if (room >= this.bytes.length) this.bytes = Buffer.concat([this.bytes], Math.ceil(1.5 * room));
    const { bytes, scratch } = this;
    for (let at = 0; at < length; at++) bytes[to++] = scratch[at];
    this.slots[slot] = number;
    this.hashes[number] = hash;
    this.starts[this.size] = to;
    if (this.size > this.slots.length / 2) this.spreadOut();
    return number;
  }

  keyAt(number: number): string {
    return this.bytes.toString('utf8', this.starts[number], this.starts[number + 1]);
  }

  /** The keys' numbers in an order that depends on the keys alone, and not on when they came. */
  fixedOrder(): Int32Array {
    const mask = this.slots.length - 1;
    const homeSlots = this.hashes.subarray(0, this.size).map((hash) => hash & mask);
    const bySlot = bucketsOf(homeSlots, this.slots.length);
    const byKey = (one: number, other: number): number =>
      this.hashes[one] - this.hashes[other] || (this.keyAt(one) < this.keyAt(other) ? -1 : 1);
    for (let slot = 0; slot <= mask; slot++) {
      if (bucketSize(bySlot, slot) > 1) bucketAt(bySlot, slot).sort(byKey);
    }
    return bySlot.items;
  }

  /** Writes a key into `scratch`, and gives its length there. */
  private written(key: string): number {
    const room = MOST_BYTES_PER_UNIT * key.length;
    if (room > this.scratch.length) this.scratch = Buffer.alloc(2 * room);
    return this.scratch.write(key);
  }

  /** The slot that holds the key in `scratch`, or the empty one where it belongs. */
  private slotOf(length: number, hash: number): number {
    const { slots, hashes } = this;
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] >= 0 && !(hashes[slots[slot]] === hash && this.holds(slots[slot], length))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private holds(number: number, length: number): boolean {
    const { bytes, scratch } = this;
    const from = this.starts[number];
    if (this.starts[number + 1] - from !== length) return false;
    for (let at = 0; at < length; at++) {
      if (bytes[from + at] !== scratch[at]) return false;
    }
    return true;
  }

  private spreadOut(): void {
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    const mask = this.slots.length - 1;
    for (let number = 0; number < this.size; number++) {
      let slot = this.hashes[number] & mask;
      while (this.slots[slot] >= 0) slot = (slot + 1) & mask;
      this.slots[slot] = number;
    }
  }
}
