import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** Memory that holds a part of an archive. The word at a position lies at `words[position + shift]`. */
export interface Window {
  readonly words: Int32Array;
  readonly bytes: Buffer;
  readonly shift: number;
}

/** Positions and lengths count words. */
export interface Pages {
  readonly length: number;
  /** All of it, if that is in memory. To use it and not ask for windows saves a small build 1%. */
  readonly whole?: Window;
  window(position: number, length: number): Window;
}

function windowOn(bytes: Buffer): Window {
  return { words: new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2), bytes, shift: 0 };
}

export function inMemory(bytes: Buffer): Pages {
  // A small buffer may lie anywhere in a shared pool, and an archive's words must be aligned.
  const whole = windowOn(bytes.byteOffset % 4 === 0 ? bytes : Buffer.from(new Uint8Array(bytes).buffer));
  return { length: whole.words.length, whole, window: () => whole };
}

const PAGE_BITS = 7;
/** Read with each page, so that few values need two. */
const OVERHANG = 32;
const PAGE_READ = 2 ** PAGE_BITS + OVERHANG;
const PAGES_PER_BLOCK = 128;

/**
 * A small design uses a hundredth of the library image. Touching fresh memory costs three times as much as a read, and
 * a buffer as large as the file would start the garbage collector, so small pages are packed side by side.
 */
export class PagedFile implements Pages {
  readonly length: number;
  private readonly descriptor: number;
  private readonly pages = new Map<number, Window>();
  private block: Window | undefined;

  constructor(path: string) {
    this.descriptor = openSync(path, "r");
    this.length = fstatSync(this.descriptor).size >> 2;
  }

  window(position: number, length: number): Window {
    const page = position >> PAGE_BITS;
    if (position + length <= (page << PAGE_BITS) + PAGE_READ) return this.pages.get(page) ?? this.readPage(page);
    return this.read(windowOn(Buffer.allocUnsafeSlow(4 * length)), 0, position, length);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private readPage(page: number): Window {
    const place = this.pages.size % PAGES_PER_BLOCK;
    if (place === 0 || !this.block) this.block = windowOn(Buffer.allocUnsafeSlow(4 * PAGE_READ * PAGES_PER_BLOCK));
    const window = this.read(this.block, place * PAGE_READ, page << PAGE_BITS, PAGE_READ);
    this.pages.set(page, window);
    return window;
  }

  private read({ words, bytes }: Window, offset: number, position: number, length: number): Window {
    readSync(this.descriptor, bytes, 4 * offset, 4 * length, 4 * position);
    return { words, bytes, shift: offset - position };
  }
}
