import { doubled } from '../../../analysis/arrays/key-table';
import type { MentionColumns, TextColumn } from '../../../model/records/records';

const FIRST_CAPACITY = 4096;

class NumberList<Numbers extends Uint8Array | Int32Array | Float64Array> {
  length = 0;

  constructor(private numbers: Numbers) {}

  push(number: number): void {
    if (this.length === this.numbers.length) this.numbers = doubled(this.numbers);
    this.numbers[this.length++] = number;
  }

  take(): Numbers {
    const taken = this.numbers.slice(0, this.length) as Numbers;
    this.length = 0;
    return taken;
  }
}

class TextList {
  private bytes = new Uint8Array(FIRST_CAPACITY);
  private starts = new Int32Array(FIRST_CAPACITY);
  private count = 0;

  /** Gives the text's place. A `prefix` is one more byte before it. */
  push(source: Uint8Array, start: number, end: number, prefix = 0): number {
    let to = this.starts[this.count];
    while (to + end - start >= this.bytes.length) this.bytes = doubled(this.bytes);
    if (this.count + 1 === this.starts.length) this.starts = doubled(this.starts);
    const { bytes } = this;
    if (prefix > 0) bytes[to++] = prefix;
    for (let at = start; at < end; at++) bytes[to++] = source[at];
    this.starts[this.count + 1] = to;
    return this.count++;
  }

  take(): TextColumn {
    const taken = { bytes: this.bytes.slice(0, this.starts[this.count]), starts: this.starts.slice(0, this.count + 1) };
    this.count = 0;
    return taken;
  }
}

/** The growing lists that become `MentionColumns`. Every user in them comes with a handle, and may come again. */
export class ColumnWriter {
  readonly users = new TextList();
  readonly spellings = new TextList();
  readonly handleRanks = new NumberList(new Float64Array(FIRST_CAPACITY));
  readonly ids = new TextList();
  readonly ranks = new NumberList(new Float64Array(FIRST_CAPACITY));
  readonly times = new NumberList(new Float64Array(FIRST_CAPACITY));
  readonly authors = new NumberList(new Int32Array(FIRST_CAPACITY));
  readonly linkEnds = new NumberList(new Int32Array(FIRST_CAPACITY));
  readonly linkUsers = new NumberList(new Int32Array(FIRST_CAPACITY));
  readonly linkKinds = new NumberList(new Int32Array(FIRST_CAPACITY));

  take(): MentionColumns {
    const ranks = this.ranks.take();
    const linkStarts = new Int32Array(ranks.length + 1);
    linkStarts.set(this.linkEnds.take(), 1);
    const handleRanks = this.handleRanks.take();
    const handleUsers = new Int32Array(handleRanks.length).map((_zero, place) => place);
    const collected = new Uint8Array(ranks.length).fill(1);
    return {
      users: this.users.take(),
      tweets: {
        ids: this.ids.take(),
        ranks,
        times: this.times.take(),
        collected,
        authors: this.authors.take(),
        linkStarts,
      },
      links: { users: this.linkUsers.take(), kinds: new Uint8Array(this.linkKinds.take()) },
      handles: { users: handleUsers, spellings: this.spellings.take(), ranks: handleRanks },
    };
  }
}
