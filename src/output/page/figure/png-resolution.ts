// The viewer imports this file, so it must not import Node's modules.

/** The signature and the IHDR chunk, which are the same length in every PNG. */
const HEADER_BYTES = 33;
/** A pHYs chunk for 300 dots to the inch, which is 11,811 to the metre. */
// prettier-ignore
const RESOLUTION_CHUNK = [
  0, 0, 0, 9, // the length of its data
  0x70, 0x48, 0x59, 0x73, // pHYs
  0, 0, 0x2e, 0x23, // dots across
  0, 0, 0x2e, 0x23, // dots down
  1, // to the metre
  0x78, 0xa5, 0x3f, 0x76, // its CRC-32
];

/** The parts of a PNG that states 300 dots to the inch. Neither resvg nor a canvas can be told to write that. */
export function withResolution<Memory extends ArrayBufferLike>(
  png: Uint8Array<Memory>,
): Uint8Array<Memory | ArrayBuffer>[] {
  return [png.subarray(0, HEADER_BYTES), Uint8Array.from(RESOLUTION_CHUNK), png.subarray(HEADER_BYTES)];
}
