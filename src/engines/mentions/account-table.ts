// The rules of `UserDirectory`, on numbers in place of strings and maps.
import { KeyTable } from '../../analysis/arrays/key-table';
import type { Batch, HandleRecord, MentionColumns, UserRef } from '../../model/records/records';
import { emptyBatch, isHandleRef } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import { numericTwinOf } from '../../model/records/user-directory';

const NONE = -1;
const AT_SIGN = '@'.charCodeAt(0);
const DUMPED_AT_A_TIME = 10_000;

/** Numbers every id and bare handle, and keeps the two records that decide who it is and what it is called. */
export class AccountTable {
  private readonly refs = new KeyTable();
  /** Handles as they were written, and for each the number of its `@handle`. */
  private readonly spellings = new KeyTable();
  private readonly refOfSpelling: number[] = [];
  private readonly isId: boolean[] = [];
  /** For each reference, the handle that it was last seen with. */
  private readonly latest = { spellings: [] as number[], ranks: [] as number[] };
  /** For each bare handle, the id that was last seen with it. */
  private readonly holders = { users: [] as number[], spellings: [] as number[], ranks: [] as number[] };

  get size(): number {
    return this.refs.size;
  }

  /** Takes in what a batch shows of accounts, and gives the number of each of its users. */
  add({ users, handles }: MentionColumns): Int32Array {
    const numbers = this.refs.addAll(users);
    for (let place = 0; place < numbers.length; place++) {
      const startsWithAt = users.bytes[users.starts[place]] === AT_SIGN;
      if (numbers[place] === this.isId.length) this.makeRoom(!startsWithAt);
    }
    const spellings = this.spellings.addAll(handles.spellings);
    while (this.refOfSpelling.length < this.spellings.size) {
      const ref = this.refs.add(`@${this.spellings.keyAt(this.refOfSpelling.length).toLowerCase()}`);
      if (ref === this.isId.length) this.makeRoom(false);
      this.refOfSpelling.push(ref);
    }
    for (let row = 0; row < spellings.length; row++) {
      this.see(numbers[handles.users[row]], spellings[row], handles.ranks[row]);
    }
    return numbers;
  }

  /** For each reference, the number of the user that it stands for. */
  resolved(): Int32Array {
    const { users: holders } = this.holders;
    const resolved = new Int32Array(this.size).map((_zero, ref) => (holders[ref] === NONE ? ref : holders[ref]));
    for (let user = 0; user < this.size; user++) {
      if (!this.isId[user] || this.latest.spellings[user] !== NONE) continue;
      const twinRef = numericTwinOf(this.refAt(user));
      const twin = twinRef === undefined ? NONE : this.refs.find(twinRef);
      if (twin !== NONE && this.latest.spellings[twin] !== NONE && holders[twin] === NONE) resolved[twin] = user;
    }
    return resolved;
  }

  /** The number of a reference, or -1. */
  find(ref: UserRef): number {
    return this.refs.find(ref);
  }

  refAt(number: number): UserRef {
    return this.refs.keyAt(number);
  }

  labelOf(user: number, resolved: Int32Array): string {
    const spelling = this.latest.spellings[user];
    const ownsHandle = spelling !== NONE && resolved[this.refOfSpelling[spelling]] === user;
    return ownsHandle ? this.spellings.keyAt(spelling) : this.refAt(user);
  }

  userAt(user: number, resolved: Int32Array): User {
    const key = this.refAt(user);
    const spelling = this.latest.spellings[user];
    return {
      key,
      id: isHandleRef(key) ? undefined : key,
      handle: spelling === NONE ? undefined : this.spellings.keyAt(spelling),
      label: this.labelOf(user, resolved),
    };
  }

  /** The records that decide who is who. Those that lost to them could never win again. */
  *dump(): Generator<Batch> {
    const { latest, holders } = this;
    for (let first = 0; first < this.size; first += DUMPED_AT_A_TIME) {
      const batch = emptyBatch();
      for (let ref = first; ref < Math.min(this.size, first + DUMPED_AT_A_TIME); ref++) {
        if (latest.spellings[ref] !== NONE)
          batch.handles.push(this.record(ref, latest.spellings[ref], latest.ranks[ref]));
        else if (this.isId[ref]) batch.profiles.push({ user: this.refAt(ref), rank: 0 });
        if (holders.users[ref] === NONE) continue;
        batch.handles.push(this.record(holders.users[ref], holders.spellings[ref], holders.ranks[ref]));
      }
      yield batch;
    }
  }

  private record(user: number, spelling: number, rank: number): HandleRecord {
    const handle = this.spellings.keyAt(spelling);
    return { user: this.refAt(user), handle, folded: handle.toLowerCase(), rank };
  }

  private makeRoom(isId: boolean): void {
    this.isId.push(isId);
    this.latest.spellings.push(NONE);
    this.latest.ranks.push(NONE);
    this.holders.users.push(NONE);
    this.holders.spellings.push(NONE);
    this.holders.ranks.push(NONE);
  }

  private see(user: number, spelling: number, rank: number): void {
    const { latest, holders } = this;
    if (rank > latest.ranks[user]) {
      latest.spellings[user] = spelling;
      latest.ranks[user] = rank;
    }
    if (!this.isId[user]) return;
    const handle = this.refOfSpelling[spelling];
    if (rank > holders.ranks[handle]) {
      holders.users[handle] = user;
      holders.spellings[handle] = spelling;
      holders.ranks[handle] = rank;
    }
  }
}
