/** A map whose keys have parts. The hashes lie in one flat array, so a search that fails seldom touches a key. */
export class HashTable<Key, Value> {
  private readonly keys: Key[] = [];
  private readonly values: Value[] = [];
  /** Pairs of a hash and the number of its entry, counted from 1. At most half of them are in use. */
  private slots: Int32Array;

  constructor(
    private readonly isSame: (a: Key, b: Key) => boolean,
    expected = 0,
  ) {
    this.slots = new Int32Array(2 ** (34 - Math.clz32(Math.max(expected, MIN_CAPACITY))));
  }

  /** Gives the value that the key has, or else nothing, and the key then has `value`. */
  lookUpOrAdd(key: Key, hash: number, value: Value): Value | undefined {
    const { slots, keys } = this;
    let at = firstSlot(hash, slots);
    for (let entry = slots[at + 1]; entry; entry = slots[at + 1]) {
      if (slots[at] === hash && this.isSame(keys[entry - 1] as Key, key)) return this.values[entry - 1];
      at = nextSlot(at, slots);
    }
    slots[at] = hash;
    slots[at + 1] = keys.push(key);
    this.values.push(value);
    if (4 * keys.length > slots.length) this.grow();
    return undefined;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(4 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from] as number;
      const entry = old[from + 1];
      if (!entry) continue;
      let at = firstSlot(hash, slots);
      while (slots[at + 1]) at = nextSlot(at, slots);
      slots[at] = hash;
      slots[at + 1] = entry;
    }
    this.slots = slots;
  }
}

const MIN_CAPACITY = 7;

function firstSlot(hash: number, slots: Int32Array): number {
  return ((hash ^ (hash >>> 15)) << 1) & (slots.length - 1);
}

function nextSlot(at: number, slots: Int32Array): number {
  return (at + 2) & (slots.length - 1);
}
