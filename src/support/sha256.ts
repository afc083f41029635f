// SHA-256, as FIPS 180-4 gives it. Node's own takes 6 to 11 ms to load, which is more than a small design takes to hash.

const BLOCK_BYTES = 64;

/** The first 32 bits of the fraction of this root of each of the first primes. */
function rootFractions(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  return Int32Array.from(primes, (prime) => (root(prime) % 1) * 2 ** 32);
}

/** The bytes, a one, zeros, and the count of bits, in whole blocks. */
function padded(text: string): DataView {
  const bytes = new TextEncoder().encode(text);
  const blocks = new Uint8Array(Math.ceil((bytes.length + 9) / BLOCK_BYTES) * BLOCK_BYTES);
  blocks.set(bytes);
  blocks[bytes.length] = 0x80;
  const view = new DataView(blocks.buffer);
  view.setBigUint64(blocks.length - 8, BigInt(bytes.length) * 8n);
  return view;
}

/** Rotations are written out, since a small design is hashed before any call is inlined. */
function absorb(state: Int32Array, words: Int32Array, constants: Int32Array): void {
  for (let at = 16; at < 64; at++) {
    const far = words[at - 15] as number;
    const near = words[at - 2] as number;
    const low = ((far >>> 7) | (far << 25)) ^ ((far >>> 18) | (far << 14)) ^ (far >>> 3);
    const high = ((near >>> 17) | (near << 15)) ^ ((near >>> 19) | (near << 13)) ^ (near >>> 10);
    words[at] = (words[at - 16] as number) + low + (words[at - 7] as number) + high;
  }
  let [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = state;
  for (let at = 0; at < 64; at++) {
    const mixedE = ((e >>> 6) | (e << 26)) ^ ((e >>> 11) | (e << 21)) ^ ((e >>> 25) | (e << 7));
    const mixedA = ((a >>> 2) | (a << 30)) ^ ((a >>> 13) | (a << 19)) ^ ((a >>> 22) | (a << 10));
    const carried = (h + mixedE + ((e & f) ^ (~e & g)) + (constants[at] as number) + (words[at] as number)) | 0;
    const majority = (a & b) ^ (a & c) ^ (b & c);
    h = g;
    g = f;
    f = e;
    e = (d + carried) | 0;
    d = c;
    c = b;
    b = a;
    a = (carried + mixedA + majority) | 0;
  }
  state.set([a, b, c, d, e, f, g, h].map((word, at) => word + (state[at] as number)));
}

/** Of each text's UTF-8, in hexadecimal. */
export function hasher(): (text: string) => string {
  const [start, constants] = [rootFractions(8, Math.sqrt), rootFractions(64, Math.cbrt)];
  return (text) => {
    const [view, state, words] = [padded(text), start.slice(), new Int32Array(64)];
    for (let offset = 0; offset < view.byteLength; offset += BLOCK_BYTES) {
      for (let at = 0; at < 16; at++) words[at] = view.getInt32(offset + 4 * at);
      absorb(state, words, constants);
    }
    return Array.from(state, (word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
  };
}
