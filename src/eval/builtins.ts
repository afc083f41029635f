// Makes and reads values of the types that the compiler knows.
import { ConstructorName } from "../core/builtin-names.ts";
import type { GroundType, GroundTypes } from "../core/ground-types.ts";
import type { DataConstructor } from "../core/program.ts";
import { bug } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import {
  dataValue,
  given,
  givenInteger,
  integerValue,
  type Lazy,
  later,
  misshapen,
  type Step,
  type Value,
} from "./value.ts";

const MAX_CODE_POINT = 0x10ffffn;

export class Builtins {
  private readonly variants = new Map<GlobalName, DataConstructor>();
  private readonly transparent = new Map<GlobalName, boolean>();
  private readonly texts = new WeakMap<Value, string>();
  private bools: readonly [Value, Value] | undefined;
  private readonly notes = new Map<GroundType, Value>();

  constructor(
    readonly types: GroundTypes,
    /** Gives nothing for a file that cannot be read. */
    readonly readFile: (name: string) => string | undefined,
    readonly print: (text: string) => void,
  ) {}

  variant(name: GlobalName): DataConstructor {
    let variant = this.variants.get(name);
    if (!variant) {
      variant = this.types.program.dataConstructor(name) ?? bug(`there is no constructor ${name}`);
      this.variants.set(name, variant);
    }
    return variant;
  }

  /** A class of one field is represented by that field, as in GHC, so `unsafeCoerce` can go between the two. */
  isTransparent(name: GlobalName): boolean {
    let answer = this.transparent.get(name);
    if (answer === undefined) {
      const { typeName, fields } = this.variant(name);
      answer = fields.length === 1 && this.types.program.typeDeclaration(typeName)?.tag === "class";
      this.transparent.set(name, answer);
    }
    return answer;
  }

  bool(value: boolean): Value {
    this.bools ??= [dataValue(this.variant(ConstructorName.false)), dataValue(this.variant(ConstructorName.true))];
    return this.bools[value ? 1 : 0];
  }

  string(text: string): Value {
    const first = this.characters(text, 0);
    this.texts.set(first, text);
    return first;
  }

  /** Of a value that `string` gave, which saves the walk along its characters. */
  textOf(value: Value): string | undefined {
    return this.texts.get(value);
  }

  /** The list of what `note` has been given at this type, the latest first. */
  notesOf(type: GroundType): Value {
    return this.notes.get(type) ?? dataValue(this.variant(ConstructorName.listNil));
  }

  note(type: GroundType, value: Lazy): void {
    this.notes.set(type, dataValue(this.variant(ConstructorName.listCons), [value, this.notesOf(type)]));
  }

  private characters(text: string, offset: number): Value {
    const point = text.codePointAt(offset);
    if (point === undefined) return dataValue(this.variant(ConstructorName.listNil));
    const rest = later(() => this.characters(text, offset + (point > 0xffff ? 2 : 1)));
    return dataValue(this.variant(ConstructorName.listCons), [integerValue(point), rest]);
  }
}

/** Hands over the characters of a `String` as they come, and gives a value that is no bottom at its end. */
export function emitString(list: Step, emit: (character: string) => void): Step {
  return given(list, (cell) => {
    if (cell.tag !== "data") return misshapen("a String");
    const [head, tail] = cell.fields;
    if (!head || !tail) return cell;
    return givenInteger(head, (point) => {
      if (point < 0n || point > MAX_CODE_POINT) return misshapen("a Char");
      emit(String.fromCodePoint(Number(point)));
      return emitString(tail, emit);
    });
  });
}

export function givenString(list: Step, next: (text: string) => Step): Step {
  const seen: string[] = [];
  const gathered = emitString(list, (character) => seen.push(character));
  return given(gathered, () => next(seen.join("")));
}
