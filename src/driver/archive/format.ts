// An archive maps keys to plain data, and is read without being parsed: opening it costs nothing, and a value is
// decoded when it is first asked for. Equal parts are stored once, and are one object when they are read.
//
// It is a run of 32-bit words:
//   header  the version, where the table starts, a hash of all the rest, and in an excerpt the hash of its source
//   nodes   an array is its length (as an integer) and its elements; an object is the array of its keys and its values;
//           a text is its length in bytes and its UTF-8. Each lies where it was first needed, so a value spans few pages
//   table   entries of a key's hash, the key and its value, with linear probing; an empty entry is all zeros
//
// In an excerpt, the word before each node is the slot of the same node in the source, or zero.

export const VERSION = 0x74736304;

export const Header = { version: 0, table: 1, hash: 2, sourceHash: 3, size: 4 } as const;

export const Entry = { hash: 0, key: 1, value: 2, size: 3 } as const;

/** What an excerpt needs to know of the archive that its values were read from. */
export interface Source {
  readonly hash: number;
  readonly slots: ReadonlyMap<unknown, number>;
}

/** A value is a word: one of these in its low bits, and a number above them. */
export const Slot = {
  /** An index into `CONSTANTS`. */
  constant: 0,
  integer: 1,
  /** The position of its first word. */
  node: 2,
  /** This and the rest hold the position of a text. */
  string: 3,
  bigint: 4,
  float: 5,
  /** As JSON, since UTF-8 has no place for half a surrogate pair. */
  escapedString: 6,
} as const;

export const SLOT_BITS = 3;
export const SLOT_MASK = 2 ** SLOT_BITS - 1;
export const MAX_PAYLOAD = 2 ** (31 - SLOT_BITS) - 1;

export const CONSTANTS: readonly unknown[] = [undefined, null, false, true];

/** FNV-1a. */
export function hashKey(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash >>> 2;
}
