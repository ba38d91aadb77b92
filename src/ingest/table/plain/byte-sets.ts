/** A table with a 1 for each byte that the pattern matches as a character. */
export const bytesMatching = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_unset, byte) => Number(pattern.test(String.fromCharCode(byte))));

export const WORD = bytesMatching(/\w/);
export const DIGIT = bytesMatching(/\d/);

/** Where a run of the set's bytes ends. */
export function endOfRun(set: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && set[bytes[at]] === 1) at++;
  return at;
}
