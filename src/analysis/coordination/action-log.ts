import type { ActionList } from './actions';
import { doubled, KeyTable } from '../arrays/key-table';

const FIRST_CAPACITY = 1024;

/** Keys, numbered so that the order of the input does not matter. */
export class Numbering {
  private readonly order: Int32Array;
  /** By the number that a key got when it was added. */
  readonly renumbered: Int32Array;

  constructor(private readonly table: KeyTable) {
    this.order = table.fixedOrder();
    this.renumbered = new Int32Array(table.size);
    this.order.forEach((added, number) => {
      this.renumbered[added] = number;
    });
  }

  keyAt(number: number): string {
    return this.table.keyAt(this.order[number]);
  }

  /** -1 for a key that is not there. */
  numberOf(key: string): number {
    const added = this.table.find(key);
    return added < 0 ? -1 : this.renumbered[added];
  }
}

export interface Numberings {
  accounts: Numbering;
  objects: Numbering;
  sources: Numbering;
}

/** Gathers actions whose accounts and objects are named by keys. */
export class ActionLog {
  size = 0;
  private readonly tables = { accounts: new KeyTable(), objects: new KeyTable(), sources: new KeyTable() };
  private accounts = new Int32Array(FIRST_CAPACITY);
  private objects = new Int32Array(FIRST_CAPACITY);
  private times = new Float64Array(FIRST_CAPACITY);
  /** By object: its source's number plus 1, or 0. */
  private sources = new Int32Array(FIRST_CAPACITY);
  private reactions = new Int32Array(FIRST_CAPACITY);

  add(account: string, object: string, time: number, isReaction: boolean): void {
    if (this.size === this.times.length) {
      this.accounts = doubled(this.accounts);
      this.objects = doubled(this.objects);
      this.times = doubled(this.times);
    }
    const objectNumber = this.tables.objects.add(object);
    if (objectNumber === this.sources.length) {
      this.sources = doubled(this.sources);
      this.reactions = doubled(this.reactions);
    }
    this.reactions[objectNumber] = Number(isReaction);
    this.accounts[this.size] = this.tables.accounts.add(account);
    this.objects[this.size] = objectNumber;
    this.times[this.size] = time;
    this.size++;
  }

  /** Says where an object that was added came from. Of two answers, the one that sorts first holds. */
  setSource(object: string, source: string): void {
    const number = this.tables.objects.find(object);
    if (number < 0) return;
    const known = this.sources[number] - 1;
    const given = this.tables.sources.add(source);
    const isBetter = known < 0 || (known !== given && source < this.tables.sources.keyAt(known));
    if (isBetter) this.sources[number] = given + 1;
  }

  /** Ends the log. */
  finish(): { list: ActionList; numberings: Numberings } {
    const accounts = new Numbering(this.tables.accounts);
    const objects = new Numbering(this.tables.objects);
    const sources = new Numbering(this.tables.sources);
    for (let action = 0; action < this.size; action++) {
      this.accounts[action] = accounts.renumbered[this.accounts[action]];
      this.objects[action] = objects.renumbered[this.objects[action]];
    }
    const list = {
      accountCount: this.tables.accounts.size,
      accounts: this.accounts.subarray(0, this.size),
      objects: this.objects.subarray(0, this.size),
      times: this.times.subarray(0, this.size),
      sources: new Int32Array(this.tables.objects.size),
      isReaction: new Uint8Array(this.tables.objects.size),
    };
    objects.renumbered.forEach((number, added) => {
      list.sources[number] = this.sources[added] > 0 ? sources.renumbered[this.sources[added] - 1] : -1;
      list.isReaction[number] = this.reactions[added];
    });
    return { list, numberings: { accounts, objects, sources } };
  }
}
