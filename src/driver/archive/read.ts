import { bug } from "../../support/invariant.ts";
import { CONSTANTS, Header, hashKey, SLOT_BITS, SLOT_MASK, Slot, VERSION } from "./format.ts";
import type { Pages } from "./paged-file.ts";

/** Longer strings are no tags or keys. */
const MAX_INTERNED_LENGTH = 16;

export class Archive {
  private readonly words: Int32Array;
  private readonly decoded = new Map<number, unknown>();
  private readonly found = new Map<string, number>();

  constructor(private readonly pages: Pages) {
    const { buffer, byteOffset, length } = pages.bytes;
    this.words = new Int32Array(buffer, byteOffset, length >> 2);
    if (this.word(Header.version) !== VERSION) bug("the archive is of another version");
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
    this.pages.need(4 * position, 4 * position + 4);
    return this.words[position] as number;
  }

  private find(key: string): number {
    const known = this.found.get(key);
    if (known !== undefined) return known;
    const table = this.words[Header.table] as number;
    const capacity = (this.words.length - table) / 2;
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
    const head = this.word(start);
    const keys = (head & SLOT_MASK) === Slot.integer ? undefined : (this.decode(head) as readonly string[]);
    const length = keys ? keys.length : head >> SLOT_BITS;
    const first = start + 1;
    this.pages.need(4 * first, 4 * (first + length));
    if (!keys) {
      const elements: unknown[] = [];
      for (let index = 0; index < length; index++) elements.push(this.decode(words[first + index] as number));
      return elements;
    }
    const record: Record<string, unknown> = {};
    for (let index = 0; index < length; index++)
      record[keys[index] as string] = this.decode(words[first + index] as number);
    return record;
  }

  private text(position: number): string {
    const start = 4 * (position + 1);
    const end = start + this.word(position);
    this.pages.need(start, end);
    return this.pages.bytes.toString("utf8", start, end);
  }
}

function scalar(tag: number, text: string): unknown {
  if (tag === Slot.bigint) return BigInt(text);
  if (tag === Slot.float) return Number(text);
  if (tag === Slot.escapedString) return JSON.parse(text);
  // The engine interns property keys, and then compares them with the literals of a `switch` by address.
  return text.length > MAX_INTERNED_LENGTH ? text : Object.keys({ [text]: true })[0];
}
