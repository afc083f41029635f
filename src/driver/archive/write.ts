import { bug } from "../../support/invariant.ts";
import { CONSTANTS, Header, hashKey, MAX_PAYLOAD, SLOT_BITS, Slot, VERSION } from "./format.ts";

const LONE_SURROGATE = /\p{Surrogate}/u;
const MAX_REMEMBERED = 2 ** 18;

function slot(tag: number, payload: number): number {
  return payload > MAX_PAYLOAD ? bug("the archive is too large") : (payload << SLOT_BITS) | tag;
}

export function writeArchive(records: ReadonlyMap<string, unknown>): Buffer {
  const encoder = new Encoder();
  const pairs = [...records].map(([key, value]) => [key, encoder.encode(key), encoder.encode(value)] as const);
  const capacity = 2 * pairs.length + 1;
  const table = encoder.words.length;
  const words = new Int32Array(table + 2 * capacity);
  words.set(encoder.words);
  words[Header.version] = VERSION;
  words[Header.table] = table;
  for (const [key, ...pair] of pairs) {
    let place = hashKey(key) % capacity;
    while (words[table + 2 * place] !== 0) place = (place + 1) % capacity;
    words.set(pair, table + 2 * place);
  }
  const bytes = Buffer.from(words.buffer);
  for (const [text, start] of encoder.texts) bytes.write(text, 4 * (start + 1));
  return bytes;
}

class Encoder {
  readonly words: number[] = new Array<number>(Header.size).fill(0);
  /** Where room has been left for each. */
  readonly texts = new Map<string, number>();
  /** Where each node starts. Of two with one hash, the later takes the next free key. */
  private readonly byHash = new Map<number, number>();
  private readonly textSlots = new Map<string, number>();
  /** Types share their parts, and would take exponential time to walk as trees. */
  private readonly byIdentity = new Map<object, number>();

  encode(value: unknown): number {
    if (typeof value === "string") return this.textSlots.get(value) ?? this.string(value);
    if (typeof value === "bigint") return this.text(Slot.bigint, value.toString());
    if (typeof value === "number") {
      if (Object.is(value, -0)) return this.text(Slot.float, "-0");
      const small = Number.isInteger(value) && Math.abs(value) <= MAX_PAYLOAD;
      return small ? slot(Slot.integer, value) : this.text(Slot.float, value.toString());
    }
    if (typeof value === "object" && value !== null) return this.byIdentity.get(value) ?? this.node(value);
    const constant = CONSTANTS.indexOf(value);
    return constant < 0 ? bug(`a ${typeof value} is not plain data`) : slot(Slot.constant, constant);
  }

  private string(value: string): number {
    const escaped = LONE_SURROGATE.test(value);
    const encoded = escaped ? this.text(Slot.escapedString, JSON.stringify(value)) : this.text(Slot.string, value);
    this.textSlots.set(value, encoded);
    return encoded;
  }

  private text(tag: number, text: string): number {
    const known = this.texts.get(text);
    if (known !== undefined) return slot(tag, known);
    const start = this.words.length;
    const length = Buffer.byteLength(text);
    this.words.push(length);
    for (let room = 0; room < length; room += 4) this.words.push(0);
    this.texts.set(text, start);
    return slot(tag, start);
  }

  private node(value: object): number {
    const isArray = Array.isArray(value);
    if (!isArray && Object.getPrototypeOf(value) !== Object.prototype)
      bug(`a ${value.constructor.name} is not plain data`);
    const encoded = isArray ? this.list(value) : this.intern(this.list(Object.keys(value)), Object.values(value));
    // A whole library has more objects than a map can hold. To forget some costs only a second walk.
    if (this.byIdentity.size >= MAX_REMEMBERED) this.byIdentity.clear();
    this.byIdentity.set(value, encoded);
    return encoded;
  }

  private list(elements: readonly unknown[]): number {
    return this.intern(slot(Slot.integer, elements.length), elements);
  }

  private intern(head: number, parts: readonly unknown[]): number {
    const words = [head];
    for (const part of parts) words.push(this.encode(part));
    let hash = 0;
    for (const word of words) hash = Math.imul((hash ^ (hash >>> 15)) + word, 0x9e3779b1);
    for (let key = hash >> 2; ; key++) {
      const start = this.byHash.get(key);
      if (start === undefined) {
        this.byHash.set(key, this.words.length);
        for (const word of words) this.words.push(word);
        return slot(Slot.node, this.words.length - words.length);
      }
      // The head gives the length, so a node that starts with these words is this node.
      if (words.every((word, index) => this.words[start + index] === word)) return slot(Slot.node, start);
    }
  }
}
