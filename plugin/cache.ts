// Also runs in the browser.
/** A `Map` or a `WeakMap`. */
interface Cache<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrCreate<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key)!;
}

/** Runs `compute` once for each argument, or just once if it takes none. */
export function memoize<Value, Key = void>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => getOrCreate(cache, key, () => compute(key));
}

export interface LastResult<Value> {
  inputs: unknown[];
  value: Value;
}

/** Gives the key's last value while the inputs are the same, so that what an edit does not touch keeps its identity. */
export function reuseLast<Key, Value>(
  cache: Cache<Key, LastResult<Value>>,
  key: Key,
  inputs: unknown[],
  create: () => NoInfer<Value>,
): Value {
  const last = cache.get(key);
  const isSame = last?.inputs.length === inputs.length && inputs.every((it, at) => it === last.inputs[at]);
  if (!isSame) cache.set(key, { inputs, value: create() });
  return cache.get(key)!.value;
}
