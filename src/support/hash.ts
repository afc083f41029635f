// Hashes for tables whose keys have parts.

/** As a mask, it leaves a number that V8 keeps unboxed. */
export const SMALL_INTEGER = 0x3fffffff;

/** A prime, so that every bit of a wide number counts. */
const MODULUS = 1_073_741_789n;

export function mixHash(hash: number, part: number): number {
  return (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + part) | 0;
}

export function hashOfInteger(value: bigint): number {
  return Number(value % MODULUS);
}
