// The present value of every net and every memory word.
import type { Memory, Net } from "../../netlist/netlist.ts";
import { type Bits, definedBits, UNDEFINED_BITS, wrapBits } from "../../support/bits.ts";

export const WORD_WIDTH = 32;
export const UNDEFINED_LEVEL = 2;

/** Shared, since a long run keeps every sample. */
const SMALL_VALUES: readonly Bits[] = Array.from({ length: 256 }, (_, value) => definedBits(BigInt(value)));

export type Slot = Pick<Net, "id" | "width">;

export function isNarrow({ width }: Slot): boolean {
  return width <= WORD_WIDTH;
}

/** A narrow net is a machine word and a mask of its undefined bits, as in `Bits`. Only wide ones pay for `bigint`. */
export class Store {
  readonly values: Int32Array;
  readonly masks: Int32Array;
  private readonly wide: Bits[];
  private readonly written = new Map<Memory, Map<number, Bits>>();

  constructor(size: number) {
    this.values = new Int32Array(size);
    this.masks = new Int32Array(size);
    this.wide = new Array<Bits>(size).fill(UNDEFINED_BITS);
  }

  readonly get = (slot: Slot): Bits => {
    if (!isNarrow(slot)) return this.wide[slot.id] as Bits;
    const [value, mask] = [(this.values[slot.id] as number) >>> 0, (this.masks[slot.id] as number) >>> 0];
    if (mask !== 0) return { value: BigInt(value), mask: BigInt(mask) };
    return SMALL_VALUES[value] ?? definedBits(BigInt(value));
  };

  /** `bits` is cut to the slot's width already. */
  set(slot: Slot, bits: Bits): void {
    if (isNarrow(slot)) {
      this.values[slot.id] = Number(bits.value);
      this.masks[slot.id] = bits.mask === 0n ? 0 : Number(bits.mask);
    } else this.wide[slot.id] = bits;
  }

  clear(slot: Slot): void {
    this.set(slot, wrapBits(UNDEFINED_BITS, slot.width));
  }

  copy(to: Slot, from: Slot): void {
    if (isNarrow(to)) {
      this.values[to.id] = this.values[from.id] as number;
      this.masks[to.id] = this.masks[from.id] as number;
    } else this.wide[to.id] = this.wide[from.id] as Bits;
  }

  /** Of a single bit: 0, 1 or `UNDEFINED_LEVEL`. */
  level({ id }: Slot): number {
    return this.masks[id] === 0 ? (this.values[id] as number) : UNDEFINED_LEVEL;
  }

  /** The word that a net points at, if it points at one. */
  addressIn(memory: Memory, address: Slot): number | undefined {
    if (isNarrow(address)) {
      const index = (this.values[address.id] as number) >>> 0;
      return this.masks[address.id] === 0 && index < memory.depth ? index : undefined;
    }
    const { value, mask } = this.get(address);
    return mask === 0n && value < memory.depth ? Number(value) : undefined;
  }

  read(memory: Memory, address: Slot): Bits {
    const index = this.addressIn(memory, address);
    const word = index === undefined ? undefined : (this.written.get(memory)?.get(index) ?? memory.initial?.[index]);
    return word ?? wrapBits(UNDEFINED_BITS, memory.width);
  }

  write(memory: Memory, index: number, word: Bits): void {
    const words = this.written.get(memory);
    if (words) words.set(index, word);
    else this.written.set(memory, new Map([[index, word]]));
  }
}
