import { bug } from "../../support/invariant.ts";
import { CONSTANTS, Entry, Header, hashKey, SLOT_BITS, SLOT_MASK, Slot, type Source, VERSION } from "./format.ts";
import type { Pages, Window } from "./paged-file.ts";

/** Longer strings are no tags or keys. */
const MAX_INTERNED_LENGTH = 16;

export interface Records {
  get(key: string): unknown;
  /** Of the array under a key. A key that is not there has an empty one. */
  length(key: string): number;
  /** One element of the array under a key, leaving the others undecoded. */
  element(key: string, index: number): unknown;
}

/** No slot of an archive is this one, which decodes as `undefined`. */
const ABSENT = (CONSTANTS.length << SLOT_BITS) | Slot.constant;

export class Archive implements Records {
  private readonly table: number;
  private readonly whole: Window | undefined;
  private readonly decoded = new Map<number, unknown>();
  private readonly found = new Map<string, number>();

  constructor(
    private readonly pages: Pages,
    private readonly source?: Archive,
  ) {
    this.whole = pages.whole;
    if (this.word(Header.version) !== VERSION) bug("the archive is of another version");
    this.table = this.word(Header.table);
  }

  get(key: string): unknown {
    return this.decode(this.find(key));
  }

  /** Nothing if it was made from another archive. A part that both hold is one object, whichever of them is asked. */
  excerpt(pages: Pages): Archive | undefined {
    const { words, shift } = pages.window(0, Header.size);
    const fits =
      words[Header.version + shift] === VERSION && words[Header.sourceHash + shift] === this.word(Header.hash);
    return fits ? new Archive(pages, this) : undefined;
  }

  /** For an excerpt of values that have been read. */
  asSource(): Source {
    return { hash: this.word(Header.hash), slots: new Map([...this.decoded].map(([slot, value]) => [value, slot])) };
  }

  has(key: string): boolean {
    return this.find(key) !== ABSENT;
  }

  length(key: string): number {
    const slot = this.find(key);
    return slot === ABSENT ? 0 : this.word(slot >> SLOT_BITS) >> SLOT_BITS;
  }

  element(key: string, index: number): unknown {
    return this.decode(this.word((this.find(key) >> SLOT_BITS) + 1 + index));
  }

  private word(position: number): number {
    const { words, shift } = this.pages.window(position, 1);
    return words[position + shift] as number;
  }

  private find(key: string): number {
    const known = this.found.get(key);
    if (known !== undefined) return known;
    const hash = hashKey(key);
    const capacity = (this.pages.length - this.table) / Entry.size;
    for (let place = hash % capacity; ; place = (place + 1) % capacity) {
      const position = this.table + Entry.size * place;
      const { words, shift } = this.whole ?? this.pages.window(position, Entry.size);
      const entry = position + shift;
      const candidate = words[entry + Entry.key] as number;
      if (candidate !== 0 && (words[entry + Entry.hash] !== hash || this.text(candidate >> SLOT_BITS) !== key))
        continue;
      const value = candidate === 0 ? ABSENT : (words[entry + Entry.value] as number);
      this.found.set(key, value);
      return value;
    }
  }

  private decode(slot: number): unknown {
    const tag = slot & SLOT_MASK;
    const payload = slot >> SLOT_BITS;
    if (tag === Slot.integer) return payload;
    if (tag === Slot.constant) return CONSTANTS[payload];
    // A node of an excerpt is kept in the source, under the slot that it has there.
    const original = tag === Slot.node && this.source ? (this.whole?.words[payload - 1] ?? this.word(payload - 1)) : 0;
    const { decoded } = original !== 0 && this.source ? this.source : this;
    const key = original === 0 ? slot : original;
    let value = decoded.get(key);
    if (value === undefined) {
      value = tag === Slot.node ? this.node(payload) : scalar(tag, this.text(payload));
      decoded.set(key, value);
    }
    return value;
  }

  private node(start: number): object {
    const head = this.whole?.words[start] ?? this.word(start);
    const keys = (head & SLOT_MASK) === Slot.integer ? undefined : (this.decode(head) as readonly string[]);
    const length = keys ? keys.length : head >> SLOT_BITS;
    const { words, shift } = this.whole ?? this.pages.window(start, length + 1);
    const first = start + 1 + shift;
    if (!keys) {
      // An array that grows by `push` starts with room for 17.
      const elements = new Array<unknown>(length);
      for (let index = 0; index < length; index++) elements[index] = this.decode(words[first + index] as number);
      return elements;
    }
    const record: Record<string, unknown> = {};
    for (let index = 0; index < length; index++)
      record[keys[index] as string] = this.decode(words[first + index] as number);
    return record;
  }

  private text(position: number): string {
    const length = this.whole?.words[position] ?? this.word(position);
    const { bytes, shift } = this.whole ?? this.pages.window(position, 1 + ((length + 3) >> 2));
    const start = 4 * (position + 1 + shift);
    // UTF-8 is the default, which Node need not look up.
    return bytes.toString(undefined, start, start + length);
  }
}

function scalar(tag: number, text: string): unknown {
  if (tag === Slot.bigint) return BigInt(text);
  if (tag === Slot.float) return Number(text);
  if (tag === Slot.escapedString) return JSON.parse(text);
  // The engine interns property keys, and then compares them with the literals of a `switch` by address.
  // An object without a prototype is a dictionary, and needs no new shape for each key.
  return text.length > MAX_INTERNED_LENGTH ? text : Object.keys({ __proto__: null, [text]: true })[0];
}
