// Makes and reads values of the types that the compiler knows.
import { ConstructorName } from "../core/builtin-names.ts";
import type { GroundTypes } from "../core/ground-types.ts";
import type { DataConstructor } from "../core/program.ts";
import { bug } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import { dataValue, given, givenInteger, integerValue, later, misshapen, type Step, type Value } from "./value.ts";

const MAX_CODE_POINT = 0x10ffffn;

export class Builtins {
  private readonly variants = new Map<GlobalName, DataConstructor>();

  constructor(
    readonly types: GroundTypes,
    /** Gives nothing for a file that cannot be read. */
    readonly readFile: (name: string) => string | undefined,
  ) {}

  variant(name: GlobalName): DataConstructor {
    let variant = this.variants.get(name);
    if (!variant) {
      variant = this.types.program.dataConstructor(name) ?? bug(`there is no constructor ${name}`);
      this.variants.set(name, variant);
    }
    return variant;
  }

  bool(value: boolean): Value {
    return dataValue(this.variant(value ? ConstructorName.true : ConstructorName.false));
  }

  string(text: string, offset = 0): Value {
    const point = text.codePointAt(offset);
    if (point === undefined) return dataValue(this.variant(ConstructorName.listNil));
    const rest = later(() => this.string(text, offset + (point > 0xffff ? 2 : 1)));
    return dataValue(this.variant(ConstructorName.listCons), [integerValue(point), rest]);
  }
}

/** Evaluates a whole `String`. Its characters gather in `seen`, where they stay if the rest has no value. */
export function givenString(list: Step, next: (text: string) => Step, seen: string[] = []): Step {
  return given(list, (cell) => {
    if (cell.tag !== "data") return misshapen("a String");
    const [head, tail] = cell.fields;
    if (!head || !tail) return next(seen.join(""));
    return givenInteger(head, (point) => {
      if (point < 0n || point > MAX_CODE_POINT) return misshapen("a Char");
      seen.push(String.fromCodePoint(Number(point)));
      return givenString(tail, next, seen);
    });
  });
}
