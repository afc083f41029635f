import { bug } from "../../support/invariant.ts";
import { CONSTANTS, Header, hashKey, SLOT_BITS, SLOT_MASK, Slot, VERSION } from "./format.ts";

/** Longer strings are no tags or keys. */
const MAX_INTERNED_LENGTH = 16;

export class Archive {
  private readonly bytes: Buffer;
  private readonly words: Int32Array;
  private readonly decoded = new Map<number, unknown>();
  private readonly found = new Map<string, number>();

  constructor(bytes: Buffer) {
    // A small buffer may lie anywhere in a shared pool, and words must be aligned.
    this.bytes = bytes.byteOffset % 4 === 0 ? bytes : Buffer.from(new Uint8Array(bytes).buffer);
    this.words = new Int32Array(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length >> 2);
    if (this.words[Header.version] !== VERSION) bug("the archive is of another version");
  }

  get(key: string): unknown {
    return this.decode(this.find(key));
  }

  /** Of the array under a key. A key that is not there has an empty one. */
  length(key: string): number {
    const slot = this.find(key);
    return slot === 0 ? 0 : this.word(slot >> SLOT_BITS) >> SLOT_BITS;
  }

  /** One element of the array under a key, leaving the others undecoded. */
  element(key: string, index: number): unknown {
    return this.decode(this.word((this.find(key) >> SLOT_BITS) + 1 + index));
  }

  private word(position: number): number {
    return this.words[position] as number;
  }

  private find(key: string): number {
    const known = this.found.get(key);
    if (known !== undefined) return known;
    const table = this.word(Header.table);
    const capacity = (this.word(Header.offsets) - table) / 2;
    for (let place = hashKey(key) % capacity; ; place = (place + 1) % capacity) {
      const candidate = this.word(table + 2 * place);
      if (candidate !== 0 && this.text(candidate >> SLOT_BITS) !== key) continue;
      const value = this.word(table + 2 * place + 1);
      this.found.set(key, value);
      return value;
    }
  }

  private decode(slot: number): unknown {
    const tag = slot & SLOT_MASK;
    const payload = slot >> SLOT_BITS;
    if (tag === Slot.integer) return payload;
    if (tag === Slot.constant) return CONSTANTS[payload];
    let value = this.decoded.get(slot);
    if (value === undefined) {
      value = tag === Slot.node ? this.node(payload) : scalar(tag, this.text(payload));
      this.decoded.set(slot, value);
    }
    return value;
  }

  private node(start: number): object {
    const { words } = this;
    const head = words[start] as number;
    if ((head & SLOT_MASK) === Slot.integer) {
      const elements: unknown[] = [];
      for (let index = 1; index <= head >> SLOT_BITS; index++)
        elements.push(this.decode(words[start + index] as number));
      return elements;
    }
    const keys = this.decode(head) as readonly string[];
    const record: Record<string, unknown> = {};
    for (let index = 0; index < keys.length; index++) {
      record[keys[index] as string] = this.decode(words[start + 1 + index] as number);
    }
    return record;
  }

  private text(index: number): string {
    const base = 4 * this.word(Header.text);
    const offset = this.word(Header.offsets) + index;
    return this.bytes.toString("utf8", base + this.word(offset), base + this.word(offset + 1));
  }
}

function scalar(tag: number, text: string): unknown {
  if (tag === Slot.bigint) return BigInt(text);
  if (tag === Slot.float) return Number(text);
  if (tag === Slot.escapedString) return JSON.parse(text);
  // The engine interns property keys, and then compares them with the literals of a `switch` by address.
  return text.length > MAX_INTERNED_LENGTH ? text : Object.keys({ [text]: true })[0];
}
