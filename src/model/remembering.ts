/** The same function, which works out each key's value only once. It starts afresh when it holds `most` values. */
export function remembering<Key, Value>(workOut: (key: Key) => Value, most = Infinity): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value !== undefined || known.has(key)) return value as Value;
    if (known.size >= most) known.clear();
    value = workOut(key);
    known.set(key, value);
    return value;
  };
}
