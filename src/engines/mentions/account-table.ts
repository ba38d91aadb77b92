// The rules of `UserDirectory`, on numbers in place of strings and maps.
import { doubled, KeyTable } from '../../analysis/arrays/key-table';
import { textColumn } from '../../model/records/mention-columns';
import type { Batch, HandleRecord, MentionColumns, UserRef } from '../../model/records/records';
import { emptyBatch, isHandleRef } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import { numericTwinOf } from '../../model/records/user-directory';

const NONE = -1;
const AT_SIGN = '@'.charCodeAt(0);
const DUMPED_AT_A_TIME = 10_000;

/** For each reference, the record of highest rank that ties a user to a spelling. Its three numbers lie side by side. */
class BestRecords {
  private numbers = new Float64Array(3 * 1024).fill(NONE);

  rankAt(ref: number): number {
    return this.numbers[3 * ref];
  }

  userAt(ref: number): number {
    return this.numbers[3 * ref + 1] | 0;
  }

  spellingAt(ref: number): number {
    return this.numbers[3 * ref + 2] | 0;
  }

  makeRoom(refs: number): void {
    while (this.numbers.length < 3 * refs) this.numbers = doubled(this.numbers).fill(NONE, this.numbers.length);
  }

  offer(ref: number, rank: number, user: number, spelling: number): void {
    const { numbers } = this;
    if (rank <= numbers[3 * ref]) return;
    numbers[3 * ref] = rank;
    numbers[3 * ref + 1] = user;
    numbers[3 * ref + 2] = spelling;
  }
}

/** Numbers every id and bare handle, and keeps the two records that decide who it is and what it is called. */
export class AccountTable {
  private readonly refs = new KeyTable();
  /** Handles as they were written, and for each the number of its `@handle`. */
  private readonly spellings = new KeyTable();
  private refOfSpelling: Int32Array = new Int32Array();
  /** For each reference, the handle that it was last seen with. */
  private readonly latest = new BestRecords();
  /** For each spelling, the id that was last seen with it. */
  private readonly claims = new BestRecords();
  /** The same for each bare handle, whatever its spelling. */
  private holders = new BestRecords();
  private texts = { refs: [] as UserRef[], spellings: [] as string[] };

  get size(): number {
    return this.refs.size;
  }

  /** Each spelling may yet bring a reference of its own. */
  get itemCount(): number {
    return this.refs.size + this.spellings.size;
  }

  /** Takes in what a batch shows of accounts, and gives the number of each of its users. */
  add({ users, handles }: MentionColumns): Int32Array {
    const { latest, claims } = this;
    const numbers = this.refs.addAll(users);
    const spellings = this.spellings.addAll(handles.spellings);
    latest.makeRoom(this.refs.size);
    claims.makeRoom(this.spellings.size);
    for (let row = 0; row < spellings.length; row++) {
      const place = handles.users[row];
      latest.offer(numbers[place], handles.ranks[row], numbers[place], spellings[row]);
      const isId = users.bytes[users.starts[place]] !== AT_SIGN;
      if (isId) claims.offer(spellings[row], handles.ranks[row], numbers[place], spellings[row]);
    }
    return numbers;
  }

  /** Works out who holds each handle. It gives, for each reference, the number of the user that it stands for. */
  resolve(): Int32Array {
    this.findHolders();
    const { latest, holders } = this;
    const resolved = new Int32Array(this.size);
    for (let ref = 0; ref < this.size; ref++) resolved[ref] = holders.userAt(ref) === NONE ? ref : holders.userAt(ref);
    for (let user = 0; user < this.size; user++) {
      if (latest.spellingAt(user) !== NONE || isHandleRef(this.refAt(user))) continue;
      const twinRef = numericTwinOf(this.refAt(user));
      const twin = twinRef === undefined ? NONE : this.refs.find(twinRef);
      if (twin !== NONE && latest.spellingAt(twin) !== NONE && holders.userAt(twin) === NONE) resolved[twin] = user;
    }
    return resolved;
  }

  /** The number of a reference, or -1. */
  find(ref: UserRef): number {
    return this.refs.find(ref);
  }

  /** This and the methods below are for use after `resolve`. */
  refAt(number: number): UserRef {
    return this.texts.refs[number];
  }

  labelOf(user: number, resolved: Int32Array): string {
    const spelling = this.latest.spellingAt(user);
    const ownsHandle = spelling !== NONE && resolved[this.refOfSpelling[spelling]] === user;
    return ownsHandle ? this.texts.spellings[spelling] : this.refAt(user);
  }

  userAt(user: number, resolved: Int32Array): User {
    const key = this.refAt(user);
    const spelling = this.latest.spellingAt(user);
    return {
      key,
      id: isHandleRef(key) ? undefined : key,
      handle: spelling === NONE ? undefined : this.texts.spellings[spelling],
      label: this.labelOf(user, resolved),
    };
  }

  /** The records that decide who is who. Those that lost to them could never win again. */
  *dump(): Generator<Batch> {
    const { latest, holders } = this;
    for (let first = 0; first < this.size; first += DUMPED_AT_A_TIME) {
      const batch = emptyBatch();
      for (let ref = first; ref < Math.min(this.size, first + DUMPED_AT_A_TIME); ref++) {
        if (latest.userAt(ref) !== NONE) batch.handles.push(this.record(latest, ref));
        else if (!isHandleRef(this.refAt(ref))) batch.profiles.push({ user: this.refAt(ref), rank: 0 });
        if (holders.userAt(ref) !== NONE) batch.handles.push(this.record(holders, ref));
      }
      yield batch;
    }
  }

  private record(records: BestRecords, ref: number): HandleRecord {
    const handle = this.texts.spellings[records.spellingAt(ref)];
    return { user: this.refAt(records.userAt(ref)), handle, folded: handle.toLowerCase(), rank: records.rankAt(ref) };
  }

  private findHolders(): void {
    const { claims } = this;
    const spellings = this.spellings.keys();
    this.refOfSpelling = this.refs.addAll(textColumn(spellings.map((handle) => `@${handle.toLowerCase()}`)));
    this.texts = { refs: this.refs.keys(), spellings };
    this.latest.makeRoom(this.size);
    this.holders = new BestRecords();
    this.holders.makeRoom(this.size);
    this.refOfSpelling.forEach((ref, spelling) => {
      this.holders.offer(ref, claims.rankAt(spelling), claims.userAt(spelling), spelling);
    });
  }
}
