// Hashes for tables whose keys have parts.

/** A prime, so that every bit of a wide number counts. */
const MODULUS = 1_073_741_789n;

export function mixHash(hash: number, part: number): number {
  return (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + part) | 0;
}

export function hashOfInteger(value: bigint): number {
  if (value === 0n || value === 1n) return value === 0n ? 0 : 1;
  return Number(value % MODULUS);
}
