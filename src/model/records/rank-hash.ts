// The hash that breaks ties between ranks: FNV-1a over UTF-16 units. Ranks are stored, so it can never change.
export const EMPTY_HASH = 0x811c9dc5 | 0;
const PRIME = 0x01000193;
const END_OF_VALUE = 0xffff;
const ZERO = '0'.charCodeAt(0);
const BILLION = 1e9;

/** From this length on, copying a text's units out is quicker than asking it for each. */
const LEAST_COPIED = 32;
const copiedUnits = new Uint16Array(1024);
const copiedBytes = Buffer.from(copiedUnits.buffer);

function feedCopy(state: number, text: string): number {
  copiedBytes.write(text, 'utf16le');
  let fed = state | 0;
  for (let i = 0, { length } = text; i < length; i++) fed = Math.imul(fed ^ copiedUnits[i], PRIME);
  return fed;
}

/** Adds a piece of a value to a hash. Feeding the pieces one by one is quicker than joining them first. */
export function feed(state: number, text: string): number {
  if (text.length >= LEAST_COPIED && text.length <= copiedUnits.length) return feedCopy(state, text);
  let fed = state | 0;
  for (let i = 0, { length } = text; i < length; i++) fed = Math.imul(fed ^ text.charCodeAt(i), PRIME);
  return fed;
}

function feedDigits(state: number, number: number, highestPlace: number): number {
  let fed = state;
  for (let place = highestPlace; place > 0; place = (place / 10) | 0) {
    fed = Math.imul(fed ^ (ZERO + (((number / place) | 0) % 10)), PRIME);
  }
  return fed;
}

/** The same as feeding `String(time)`, which is slow to make. The times since 2001 have thirteen digits. */
export function feedTime(state: number, time: number | undefined): number {
  if (time === undefined || time < 1e12 || time >= 1e13 || !Number.isInteger(time)) return feed(state, String(time));
  const high = Math.floor(time / BILLION);
  return feedDigits(feedDigits(state, high | 0, 1000), (time - high * BILLION) | 0, BILLION / 10);
}

export const endValue = (state: number): number => Math.imul(state ^ END_OF_VALUE, PRIME);

/** Adds a value, or the last piece of one. */
export const hash = (state: number, text = ''): number => endValue(feed(state, text));
