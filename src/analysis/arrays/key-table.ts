import { isAscii } from 'node:buffer';
import type { TextColumn } from '../../model/records/records';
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

function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = FNV.offset | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], FNV.prime);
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
  /** Keeps the compiler from dropping the reads of `warmUp`. */
  protected warmedUp = 0;

  /** The key's number, or -1. */
  find(key: string): number {
    const length = this.written(key);
    return this.slots[this.slotOf(this.scratch, 0, length, hashOf(this.scratch, 0, length))];
  }

  /** The key's number, which is new if the key is. */
  add(key: string): number {
    const length = this.written(key);
    return this.numberOf(this.scratch, 0, length, hashOf(this.scratch, 0, length));
  }

  /** The same for a column of keys, none of which has to become a string. */
  addAll({ bytes: source, starts }: TextColumn): Int32Array {
    // Each place holds its key's hash until it holds its number.
    const numbers = new Int32Array(starts.length - 1);
    for (let place = 0; place < numbers.length; place++) {
      numbers[place] = hashOf(source, starts[place], starts[place + 1]);
    }
    this.warmUp(numbers);
    for (let place = 0; place < numbers.length; place++) {
      const start = starts[place];
      const end = starts[place + 1];
      numbers[place] = this.numberOf(source, start, end, numbers[place]);
    }
    return numbers;
  }

  keyAt(number: number): string {
    return this.bytes.toString('utf8', this.starts[number], this.starts[number + 1]);
  }

  /** Every key, by its number. It is several times quicker than asking for each. */
  keys(): string[] {
    const { starts } = this;
    const bytes = this.bytes.subarray(0, starts[this.size]);
    const ascii = isAscii(bytes) ? bytes.toString('latin1') : undefined;
    const keys: string[] = [];
    for (let number = 0; number < this.size; number++) {
      keys.push(ascii?.slice(starts[number], starts[number + 1]) ?? this.keyAt(number));
    }
    return keys;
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

  /**
   * Reads the memory that looking up these hashes will need. In a large table every read misses the processor's caches,
   * and only in a loop with no branch does it wait for many of them at once.
   */
  private warmUp(sought: Int32Array): void {
    const { slots, hashes, starts, bytes } = this;
    const mask = slots.length - 1;
    const numbers = new Int32Array(sought.length);
    let sum = 0;
    for (let place = 0; place < sought.length; place++) numbers[place] = slots[sought[place] & mask];
    for (let place = 0; place < sought.length; place++) {
      // An empty slot, which holds -1, becomes 0.
      const number = numbers[place] & ~(numbers[place] >> 31);
      sum ^= hashes[number] ^ bytes[starts[number]];
    }
    this.warmedUp = sum;
  }

  private numberOf(source: Uint8Array, start: number, end: number, hash: number): number {
    const slot = this.slotOf(source, start, end, hash);
    if (this.slots[slot] >= 0) return this.slots[slot];
    const number = this.size++;
    if (this.size === this.starts.length) {
      this.starts = doubled(this.starts);
      this.hashes = doubled(this.hashes);
    }
    let to = this.starts[number];
    const room = to + end - start;
    if (room >= this.bytes.length) this.bytes = Buffer.concat([this.bytes], Math.ceil(1.5 * room));
    const { bytes } = this;
    for (let at = start; at < end; at++) bytes[to++] = source[at];
    this.slots[slot] = number;
    this.hashes[number] = hash;
    this.starts[this.size] = to;
    if (this.size > this.slots.length / 2) this.spreadOut();
    return number;
  }

  /** Writes a key into `scratch`, and gives its length there. */
  private written(key: string): number {
    const room = MOST_BYTES_PER_UNIT * key.length;
    if (room > this.scratch.length) this.scratch = Buffer.alloc(2 * room);
    return this.scratch.write(key);
  }

  /** The slot that holds the key, or the empty one where it belongs. */
  private slotOf(source: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, hashes } = this;
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] >= 0 && !(hashes[slots[slot]] === hash && this.holds(slots[slot], source, start, end))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private holds(number: number, source: Uint8Array, start: number, end: number): boolean {
    const { bytes } = this;
    const from = this.starts[number];
    if (this.starts[number + 1] - from !== end - start) return false;
    for (let at = start; at < end; at++) {
      if (bytes[from + at - start] !== source[at]) return false;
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
