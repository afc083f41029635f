// Types as a user writes them, for messages. `text/` has the exact form.
import { type GlobalName, isOperator, ownName } from "../support/names.ts";
import { FamilyName } from "./builtin-families.ts";
import { ConstructorName, demote, isConstraintTupleName, isTupleName, promote, TypeName } from "./builtin-names.ts";
import type { Program } from "./program.ts";
import type { Type } from "./type.ts";
import { splitFunction } from "./type-operations.ts";

type Declarations = Pick<Program, "typeDeclaration" | "dataConstructor">;
type Named = Extract<Type, { readonly args: readonly Type[] }>;

interface Shown {
  readonly text: string;
  /** How tightly it holds together, on the scale of Haskell's fixities. */
  readonly level: number;
}

const ARROW = -1;
const APPLICATION = 10;
const ATOM = 11;

type Fixity = readonly [level: number, leans: "left" | "right" | "none"];

/** Core keeps no fixities, so any other operator gets parentheses wherever they could matter. */
const FIXITIES: ReadonlyMap<GlobalName, Fixity> = new Map<GlobalName, Fixity>([
  [TypeName.equality, [4, "none"]],
  [FamilyName.atMost, [4, "none"]],
  [promote(ConstructorName.listCons), [5, "right"]],
  [FamilyName.add, [6, "left"]],
  [FamilyName.subtract, [6, "left"]],
  [FamilyName.multiply, [7, "left"]],
  [FamilyName.power, [8, "right"]],
]);

/** Without module names and hidden kind arguments, and with operators between their operands. */
export function showType(type: Type, program: Declarations): string {
  return new TypeShower(program).at(ARROW, type);
}

function isNamed(type: Type | undefined, name: GlobalName): type is Named {
  return (type?.tag === "constructor" || type?.tag === "family") && type.name === name;
}

function atom(text: string): Shown {
  return { text, level: ATOM };
}

class TypeShower {
  constructor(private readonly program: Declarations) {}

  at(level: number, type: Type): string {
    const shown = this.show(type);
    return shown.level < level ? `(${shown.text})` : shown.text;
  }

  private show(type: Type): Shown {
    switch (type.tag) {
      case "variable":
        return atom(type.name || "_");
      case "natural":
        return atom(String(type.value));
      case "symbol":
        return atom(JSON.stringify(type.value));
      case "apply":
        return { text: `${this.at(APPLICATION, type.fn)} ${this.at(ATOM, type.arg)}`, level: APPLICATION };
      case "forall": {
        const names: string[] = [];
        let body: Type = type;
        for (; body.tag === "forall"; body = body.body) names.push(body.binder.name || "_");
        return { text: `forall ${names.join(" ")}. ${this.at(ARROW, body)}`, level: ARROW };
      }
      case "constructor":
      case "family":
        return this.withSpecialSyntax(type) ?? this.application(type);
    }
  }

  private visibleArguments({ name, args }: Named): readonly Type[] {
    const demoted = demote(name);
    if (demoted === undefined) return args.slice(this.program.typeDeclaration(name)?.hiddenCount ?? 0);
    const variant = this.program.dataConstructor(demoted);
    // A promoted constructor takes its kinds first and its declared fields last.
    const hidden = variant && this.program.typeDeclaration(variant.typeName)?.parameters.length;
    if (!variant || hidden === undefined) return args;
    return args.slice(variant.evidenceCount > 0 ? variant.existentials.length : hidden + variant.existentials.length);
  }

  private withSpecialSyntax(type: Named): Shown | undefined {
    const arrow = splitFunction(type);
    if (arrow) {
      const [parameter, result] = arrow;
      const isContext = "name" in parameter && this.program.typeDeclaration(parameter.name)?.tag === "class";
      return { text: `${this.at(0, parameter)} ${isContext ? "=>" : "->"} ${this.at(ARROW, result)}`, level: ARROW };
    }
    const args = this.visibleArguments(type);
    const [first, second] = args;
    if (type.name === TypeName.list && first) {
      return atom(isNamed(first, TypeName.char) ? "String" : `[${this.at(ARROW, first)}]`);
    }
    if (type.name === TypeName.implicitParameter && first?.tag === "symbol" && second) {
      return { text: `?${first.value} :: ${this.at(ARROW, second)}`, level: ARROW };
    }
    const isBound = isNamed(first, FamilyName.atMost) && isNamed(second, promote(ConstructorName.true));
    if (type.name === TypeName.equality && isBound) {
      return { text: first.args.map((side) => this.at(5, side)).join(" <= "), level: 4 };
    }
    const tick = demote(type.name) === undefined ? "" : "'";
    if (tupleArity(demote(type.name) ?? type.name) === args.length) return atom(`${tick}(${this.commas(args)})`);
    const elements = this.listElements(type);
    return elements && atom(`'[${this.commas(elements)}]`);
  }

  private commas(types: readonly Type[]): string {
    const text = types.map((type) => this.at(ARROW, type)).join(", ");
    // Haskell would read `'['` as a character.
    return text.startsWith("'") ? ` ${text}` : text;
  }

  private listElements(list: Type): Type[] | undefined {
    const elements: Type[] = [];
    let rest: Type | undefined = list;
    while (isNamed(rest, promote(ConstructorName.listCons))) {
      const [head, tail]: readonly Type[] = this.visibleArguments(rest);
      if (head) elements.push(head);
      rest = tail;
    }
    return isNamed(rest, promote(ConstructorName.listNil)) ? elements : undefined;
  }

  private application(type: Named): Shown {
    const demoted = demote(type.name);
    const own = ownName(demoted ?? type.name);
    const name = demoted === undefined ? own : `'${own}`;
    const isSymbolic = isOperator(own) && !/^\$\p{L}/u.test(own);
    const args = this.visibleArguments(type);
    const [left, right] = args;
    if (isSymbolic && left && right && args.length === 2) {
      const fixity = FIXITIES.get(type.name);
      const side = (leans: Fixity[1]): number => (fixity ? fixity[0] + (fixity[1] === leans ? 0 : 1) : APPLICATION);
      return {
        text: `${this.at(side("left"), left)} ${name} ${this.at(side("right"), right)}`,
        level: fixity?.[0] ?? 0,
      };
    }
    const words = [isSymbolic ? `(${name})` : name, ...args.map((arg) => this.at(ATOM, arg))];
    return { text: words.join(" "), level: args.length === 0 ? ATOM : APPLICATION };
  }
}

function tupleArity(name: GlobalName): number | undefined {
  if (isConstraintTupleName(name)) return Number(/\d+$/.exec(name)?.[0]);
  if (!isTupleName(name)) return undefined;
  return name === TypeName.unit ? 0 : name.split(",").length;
}
