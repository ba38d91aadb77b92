/** Items listed by their key: those of key `k` are `items[starts[k]]` up to `items[starts[k + 1]]`. */
export interface Buckets {
  starts: Int32Array;
  items: Int32Array;
}

/** A stable counting sort of the places in `keys`. Places with a negative key are left out. */
export function bucketsOf(keys: Int32Array, keyCount: number): Buckets {
  const starts = new Int32Array(keyCount + 1);
  for (let place = 0; place < keys.length; place++) {
    if (keys[place] >= 0) starts[keys[place] + 1]++;
  }
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const next = starts.slice(0, keyCount);
  const items = new Int32Array(starts[keyCount]);
  for (let place = 0; place < keys.length; place++) {
    if (keys[place] >= 0) items[next[keys[place]]++] = place;
  }
  return { starts, items };
}

export const bucketAt = ({ starts, items }: Buckets, key: number): Int32Array =>
  items.subarray(starts[key], starts[key + 1]);

export const bucketSize = ({ starts }: Buckets, key: number): number => starts[key + 1] - starts[key];
