import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** Bytes, of which only the ranges that have been asked for are sure to be there. */
export interface Pages {
  readonly bytes: Buffer;
  need(start: number, end: number): void;
}

export function inMemory(bytes: Buffer): Pages {
  // A small buffer may lie anywhere in a shared pool, and an archive's words must be aligned.
  return { bytes: bytes.byteOffset % 4 === 0 ? bytes : Buffer.from(new Uint8Array(bytes).buffer), need: () => {} };
}

const PAGE_BITS = 12;

/** A small design uses a few hundredths of the library image, and memory that is never touched costs nothing. */
export class PagedFile implements Pages {
  readonly bytes: Buffer;
  private readonly descriptor: number;
  private readonly present: Uint8Array;

  constructor(path: string) {
    this.descriptor = openSync(path, "r");
    this.bytes = Buffer.allocUnsafeSlow(fstatSync(this.descriptor).size);
    this.present = new Uint8Array((this.bytes.length >> PAGE_BITS) + 1);
  }

  need(start: number, end: number): void {
    for (let page = start >> PAGE_BITS; page << PAGE_BITS < end; page++) {
      if (this.present[page] !== 0) continue;
      const position = page << PAGE_BITS;
      readSync(this.descriptor, this.bytes, position, Math.min(1 << PAGE_BITS, this.bytes.length - position), position);
      this.present[page] = 1;
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
