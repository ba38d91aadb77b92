/** The unread part of a byte stream. It grows by doubling, so a record that spans many pieces costs linear time. */
export class ByteWindow {
  /** The bytes held. Positions in it shift by what `append` drops. */
  bytes: Buffer = Buffer.alloc(0);
  private store: Buffer = Buffer.alloc(0);

  /** Drops the first `consumed` bytes and adds `piece`. */
  append(consumed: number, piece: Buffer): void {
    const kept = this.bytes.length - consumed;
    const size = kept + piece.length;
    const store = size > this.store.length ? Buffer.allocUnsafe(size * 2) : this.store;
    if (consumed > 0 || store !== this.store) this.bytes.copy(store, 0, consumed);
    piece.copy(store, kept);
    this.store = store;
    this.bytes = store.subarray(0, size);
  }
}
