/** Makes a value once for each object, such as a kernel for each setting, so that a study's meshes share its warm-up. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}

/** Makes a value when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  const remembered = oncePer(make);
  return () => remembered(make);
}
