import { bug } from "../../support/invariant.ts";
import { CONSTANTS, Entry, Header, hashKey, MAX_PAYLOAD, SLOT_BITS, Slot, type Source, VERSION } from "./format.ts";

const LONE_SURROGATE = /\p{Surrogate}/u;
/** A value with fewer parts than this is walked again, which costs less than to remember every object. */
const WORTH_REMEMBERING = 12;

function slot(tag: number, payload: number): number {
  return payload > MAX_PAYLOAD ? bug("the archive is too large") : (payload << SLOT_BITS) | tag;
}

const mixed = (hash: number, word: number): number => Math.imul((hash ^ (hash >>> 15)) + word, 0x9e3779b1);

/** With a source, it writes an excerpt of that. */
export function writeArchive(records: ReadonlyMap<string, unknown>, source?: Source): Buffer {
  const encoder = new Encoder(source);
  const pairs = [...records].map(([key, value]) => [key, encoder.encode(key), encoder.encode(value)] as const);
  const capacity = 2 * pairs.length + 1;
  const table = encoder.words.length;
  const words = new Int32Array(table + Entry.size * capacity);
  words.set(encoder.words);
  words[Header.version] = VERSION;
  words[Header.table] = table;
  for (const [key, ...pair] of pairs) {
    const hash = hashKey(key);
    let place = hash % capacity;
    while (words[table + Entry.size * place + Entry.key] !== 0) place = (place + 1) % capacity;
    words.set([hash, ...pair], table + Entry.size * place);
  }
  const bytes = Buffer.from(words.buffer);
  for (const [text, start] of encoder.texts) bytes.write(text, 4 * (start + 1));
  words[Header.sourceHash] = source?.hash ?? 0;
  words[Header.hash] = words.reduce(mixed, 0);
  return bytes;
}

/** The keys of an object, reached one at a time. */
interface Shape {
  readonly longer: Map<string, Shape>;
  keys: number | undefined;
}

function extended(shape: Shape, key: string): Shape {
  const longer: Shape = { longer: new Map(), keys: undefined };
  shape.longer.set(key, longer);
  return longer;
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
  /** Counts objects, without the parts of those that are remembered. */
  private walked = 0;
  private readonly noKeys: Shape = { longer: new Map(), keys: undefined };
  /** The words of the nodes that are being encoded, the innermost last. */
  private readonly pending: number[] = [];

  constructor(private readonly source: Source | undefined) {}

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
    const { pending } = this;
    const walked = this.walked++;
    const start = pending.push(0) - 1;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) pending.push(this.encode(value[index]));
      pending[start] = slot(Slot.integer, value.length);
    } else {
      if (Object.getPrototypeOf(value) !== Object.prototype) bug(`a ${value.constructor.name} is not plain data`);
      let shape = this.noKeys;
      for (const key in value) {
        shape = shape.longer.get(key) ?? extended(shape, key);
        pending.push(this.encode((value as Record<string, unknown>)[key]));
      }
      shape.keys ??= this.node(Object.keys(value));
      pending[start] = shape.keys;
    }
    const encoded = this.intern(start);
    const original = this.source?.slots.get(value);
    if (original !== undefined) this.words[(encoded >> SLOT_BITS) - 1] = original;
    while (pending.length > start) pending.pop();
    if (this.walked - walked >= WORTH_REMEMBERING) {
      this.byIdentity.set(value, encoded);
      this.walked = walked;
    }
    return encoded;
  }

  /** Finds or stores the node whose words are the pending ones from `first` on. */
  private intern(first: number): number {
    const { pending, words } = this;
    let hash = 0;
    for (let at = first; at < pending.length; at++) hash = mixed(hash, pending[at] as number);
    for (let key = hash >> 2; ; key++) {
      let start = this.byHash.get(key);
      if (start === undefined) {
        if (this.source) words.push(0);
        start = words.length;
        this.byHash.set(key, start);
        for (let at = first; at < pending.length; at++) words.push(pending[at] as number);
        return slot(Slot.node, start);
      }
      // The head gives the length, so a node that starts with these words is this node.
      let at = first;
      while (at < pending.length && words[start + at - first] === pending[at]) at++;
      if (at === pending.length) return slot(Slot.node, start);
    }
  }
}
