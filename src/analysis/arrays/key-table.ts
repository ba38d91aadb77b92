import type { TextColumn } from '../../model/records/records';
import { bucketAt, bucketSize, bucketsOf } from './sorted';

const FIRST_CAPACITY = 1024;
const MOST_BYTES_PER_UNIT = 3;
const FNV = { offset: 0x811c9dc5, prime: 0x01000193 };

/** A copy of the numbers with twice the room. */
export function doubled<Numbers extends Int32Array | Uint32Array | Float64Array>(numbers: Numbers): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(2 * numbers.length);
  larger.set(numbers);
  return larger;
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
  /** Where the key that was last looked up ends, and its hash. It is written after the last key. */
  private soughtEnd = 0;
  private soughtHash = 0;

  /** The key's number, or -1. */
  find(key: string): number {
    return this.slots[this.slotOf(key)];
  }

  /** The key's number, which is new if the key is. */
  add(key: string): number {
    return this.numberIn(this.slotOf(key));
  }

  /** The same for a column of keys, none of which has to become a string. */
  addAll({ bytes: source, starts }: TextColumn): Int32Array {
    this.makeRoom(source.length);
    const { bytes } = this;
    const numbers = new Int32Array(starts.length - 1);
    for (let place = 0; place < numbers.length; place++) {
      let end = this.starts[this.size];
      let hash = FNV.offset | 0;
      for (let at = starts[place], last = starts[place + 1]; at < last; at++) {
        bytes[end++] = source[at];
        hash = Math.imul(hash ^ source[at], FNV.prime);
      }
      numbers[place] = this.numberIn(this.slotOfSought(end, hash));
    }
    return numbers;
  }

  /** The number of the key that was last looked up, which takes the slot if it is empty. */
  private numberIn(slot: number): number {
    if (this.slots[slot] >= 0) return this.slots[slot];
    const number = this.size++;
    if (this.size === this.starts.length) {
      this.starts = doubled(this.starts);
      this.hashes = doubled(this.hashes);
    }
    this.slots[slot] = number;
    this.hashes[number] = this.soughtHash;
    this.starts[this.size] = this.soughtEnd;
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

  /** The slot that holds the key, or the empty one where it belongs. */
  private slotOf(key: string): number {
    this.makeRoom(MOST_BYTES_PER_UNIT * key.length);
    const start = this.starts[this.size];
    const end = start + this.bytes.write(key, start);
    let hash = FNV.offset | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ this.bytes[at], FNV.prime);
    return this.slotOfSought(end, hash);
  }

  private makeRoom(byteCount: number): void {
    const room = this.starts[this.size] + byteCount;
    if (room > this.bytes.length) this.bytes = Buffer.concat([this.bytes], Math.ceil(1.5 * room));
  }

  private slotOfSought(end: number, hash: number): number {
    this.soughtEnd = end;
    this.soughtHash = hash ^ (hash >>> 15);
    const mask = this.slots.length - 1;
    let slot = this.soughtHash & mask;
    while (this.slots[slot] >= 0 && !this.isSought(this.slots[slot])) slot = (slot + 1) & mask;
    return slot;
  }

  private isSought(number: number): boolean {
    if (this.hashes[number] !== this.soughtHash) return false;
    const start = this.starts[number];
    const soughtStart = this.starts[this.size];
    const length = this.soughtEnd - soughtStart;
    if (this.starts[number + 1] - start !== length) return false;
    for (let at = 0; at < length; at++) {
      if (this.bytes[start + at] !== this.bytes[soughtStart + at]) return false;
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
