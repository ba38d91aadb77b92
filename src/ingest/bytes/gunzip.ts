import zlib from 'node:zlib';
import { codeOf } from '../../model/errors';
import type { Bytes } from './peek';

/** Deflate expands at most a thousandfold, so this bounds what is held at once. */
const INPUT_STEP = 64 * 1024;
const OUTPUT_STEP = 256 * 1024;

/** Unpacks gzip. Unlike a piped stream, it hands over all that precedes any damage, and then calls `onDamage`. */
export async function* gunzip(source: Bytes, onDamage: (reason: string) => void): Bytes {
  const inflater = zlib.createGunzip({ chunkSize: OUTPUT_STEP });
  const output: Buffer[] = [];
  let failure: unknown;
  let wake = (): void => {};
  inflater.on('data', (bytes: Buffer) => output.push(bytes));
  inflater.on('error', (error) => {
    failure = error;
  });
  const closed = new Promise<void>((resolve) => inflater.on('close', resolve).on('close', () => wake()));
  const write = (bytes: Buffer): Promise<void> =>
    new Promise((resolve) => {
      // A write that fails never calls back, so closing has to wake the loop too.
      wake = resolve;
      inflater.write(bytes, () => resolve());
    });
  try {
    for await (const bytes of source) {
      for (let at = 0; at < bytes.length && !inflater.destroyed; at += INPUT_STEP) {
        await write(bytes.subarray(at, at + INPUT_STEP));
        yield* output.splice(0);
      }
      if (inflater.destroyed) break;
    }
    inflater.end();
    await closed;
    yield* output.splice(0);
  } finally {
    inflater.destroy();
  }
  if (failure) onDamage(`its gzip data is ${codeOf(failure) === 'Z_BUF_ERROR' ? 'cut off' : 'damaged'}`);
}
