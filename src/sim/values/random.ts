// Seeded values that are valid for their types.
import type { ValueType } from "../../netlist/value-type.ts";
import { type Bits, concatAllBits, definedBits } from "../../support/bits.ts";
import { nth } from "../../support/invariant.ts";
import { construct } from "./fields.ts";

const PRINTABLE = { first: 0x20n, count: 0x5fn };

/** SplitMix64, for which any seed is as good as any other. */
export class Random {
  private state: bigint;

  constructor(seed: number) {
    this.state = BigInt(seed);
  }

  /** From 0 up to `count`, without it. */
  below(count: bigint): bigint {
    let bits = this.word();
    for (let rest = count >> 32n; rest > 0n; rest >>= 64n) bits = (bits << 64n) | this.word();
    return count > 0n ? bits % count : 0n;
  }

  value(type: ValueType): Bits {
    switch (type.tag) {
      case "number":
        if (type.style === "char") return definedBits(PRINTABLE.first + this.below(PRINTABLE.count));
        return definedBits(this.below(type.bound ?? 1n << BigInt(type.width)));
      case "vector": {
        const elements = Array.from({ length: type.length }, () => this.value(type.element));
        return concatAllBits(elements, type.element.width);
      }
      case "data": {
        if (type.constructors.length === 0) return definedBits(0n);
        const variant = nth(type.constructors, Number(this.below(BigInt(type.constructors.length))));
        const parts = variant.fields.map((field) => this.value(field.type));
        return construct(variant, parts);
      }
    }
  }

  private word(): bigint {
    this.state = BigInt.asUintN(64, this.state + 0x9e3779b97f4a7c15n);
    const once = BigInt.asUintN(64, (this.state ^ (this.state >> 30n)) * 0xbf58476d1ce4e5b9n);
    const twice = BigInt.asUintN(64, (once ^ (once >> 27n)) * 0x94d049bb133111ebn);
    return twice ^ (twice >> 31n);
  }
}
