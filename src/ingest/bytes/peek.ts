export type Bytes = AsyncIterable<Buffer>;

/** Reads until `isEnough` or the end, and gives that head along with the whole stream, head included. */
export async function peek(source: Bytes, isEnough: (head: Buffer) => boolean): Promise<[Buffer, Bytes]> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  let isDone = false;
  while (!isDone && !isEnough(head)) {
    const next = await iterator.next();
    if (next.done) isDone = true;
    else head = head.length === 0 ? next.value : Buffer.concat([head, next.value]);
  }
  async function* whole(): Bytes {
    try {
      if (head.length > 0) yield head;
      if (!isDone) yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, whole()];
}

export const startsWith = (head: Buffer, signature: string): boolean =>
  head.toString('latin1', 0, signature.length) === signature;
