// Types as the user would write them: synonyms kept, kind arguments left out.

import { FamilyName } from "../core/builtin-families.ts";
import {
  ConstructorName,
  demote,
  isConstraintTupleName,
  isTupleName,
  promote,
  TypeName,
} from "../core/builtin-names.ts";
import { type GlobalName, isOperator, ownName } from "../support/names.ts";
import { evaluate } from "./arithmetic/evaluate.ts";
import type { Entities } from "./entities.ts";
import { visibleArguments } from "./kinds.ts";
import { CHAR, PROMOTED_TRUE, resolve, type Type, type Unknown } from "./type.ts";
import { sameType } from "./type-operations.ts";

const LARGEST_FOLDED = 100_000n;

const ARROW = 0;
const COMPARISON = 4;
const OTHER_OPERATOR = 5;
const APPLICATION = 10;
const ATOM = 11;

const LEFT_ASSOCIATIVE: ReadonlyMap<string, number> = new Map([
  ["+", 6],
  ["-", 6],
  ["*", 7],
]);

/** One printer serves one message, so that two unknowns in it never share a name. */
export class TypePrinter {
  private readonly unknowns = new Map<Unknown, string>();

  constructor(private readonly entities: Entities) {}

  /** In backquotes. */
  quote(type: Type): string {
    return `\`${this.show(type)}\``;
  }

  show(type: Type, precedence: number = ARROW): string {
    const wrap = (own: number, text: string): string => (own < precedence ? `(${text})` : text);
    if (type.tag === "unknown" && type.solution) return this.show(type.solution, precedence);
    const value = type.tag === "family" ? evaluate(type) : undefined;
    // A vector's length arrives as a sum of ones, which nobody wrote.
    if (value !== undefined && value < LARGEST_FOLDED) return String(value);
    const shown = type.tag === "apply" ? resolve(type) : type;
    switch (shown.tag) {
      case "variable":
        return shown.name;
      case "unknown":
        return this.nameOf(shown);
      case "natural":
        return String(shown.value);
      case "symbol":
        return JSON.stringify(shown.value);
      case "apply":
        return wrap(APPLICATION, `${this.show(shown.fn, APPLICATION)} ${this.show(shown.arg, ATOM)}`);
      case "qualified":
        return wrap(ARROW, `${this.show(shown.constraint, ARROW + 1)} => ${this.show(shown.body)}`);
      case "forall": {
        if (shown.visibility === "inferred") return this.show(shown.body, precedence);
        const body = this.show(shown.body);
        if (shown.visibility === "required") return wrap(ARROW, `forall ${shown.binder.name} -> ${body}`);
        return wrap(ARROW, `forall ${shown.binder.name}${body.startsWith("forall ") ? body.slice(6) : `. ${body}`}`);
      }
      default:
        return wrap(...this.application(shown.name, visibleArguments(this.entities, shown.name, shown.args)));
    }
  }

  private nameOf(unknown: Unknown): string {
    let name = this.unknowns.get(unknown);
    if (name === undefined) {
      const taken = new Set(this.unknowns.values());
      let suffix = 0;
      while (taken.has(`${unknown.name}${suffix}`)) suffix++;
      name = `${unknown.name}${suffix}`;
      this.unknowns.set(unknown, name);
    }
    return name;
  }

  private application(name: GlobalName, args: readonly Type[]): [number, string] {
    const plain = demote(name) ?? name;
    const own = ownName(plain);
    const tick = plain === name ? "" : "'";
    const [first, second] = args;
    const list = (items: readonly Type[]): string => items.map((item) => this.show(item)).join(", ");
    if (isConstraintTupleName(name) && name.endsWith(`e${args.length}`)) return [ATOM, `(${list(args)})`];
    if (isTupleName(plain) && own.length === args.length + 1) return [ATOM, `${tick}(${list(args)})`];
    if (name === TypeName.list && first) return [ATOM, sameType(first, CHAR) ? "String" : `[${this.show(first)}]`];
    if (first && second && args.length === 2) {
      const elements = name === promote(ConstructorName.listCons) ? this.elements(second) : undefined;
      if (elements) return [ATOM, `'[${list([first, ...elements])}]`];
      const infix = this.infix(name, `${tick}${own}`, first, second);
      if (infix) return infix;
    }
    const head = `${tick}${isOperator(own) ? `(${own})` : own}`;
    return [first ? APPLICATION : ATOM, [head, ...args.map((arg) => this.show(arg, ATOM))].join(" ")];
  }

  private infix(name: GlobalName, text: string, left: Type, right: Type): [number, string] | undefined {
    if (name === TypeName.function) return [ARROW, `${this.show(left, ARROW + 1)} -> ${this.show(right)}`];
    const subject = resolve(left);
    if (name === TypeName.implicitParameter && subject.tag === "symbol") {
      return [ARROW, `?${subject.value} :: ${this.show(right)}`];
    }
    const compares = subject.tag === "family" && subject.name === FamilyName.atMost;
    if (name === TypeName.equality && compares && sameType(right, PROMOTED_TRUE)) {
      return [COMPARISON, subject.args.map((arg) => this.show(arg, COMPARISON + 1)).join(" <= ")];
    }
    if (!isOperator(text.replace(/^'/, ""))) return undefined;
    const known = LEFT_ASSOCIATIVE.get(text);
    const precedence = known ?? (text === "^" ? 8 : /^(~|<=\??)$/.test(text) ? COMPARISON : OTHER_OPERATOR);
    const tighter = precedence === OTHER_OPERATOR ? APPLICATION : precedence + 1;
    return [precedence, `${this.show(left, known ?? tighter)} ${text} ${this.show(right, tighter)}`];
  }

  private elements(type: Type): Type[] | undefined {
    const list = resolve(type);
    if (list.tag !== "constructor") return undefined;
    if (list.name === promote(ConstructorName.listNil)) return [];
    const [, head, tail] = list.args;
    const rest = list.name === promote(ConstructorName.listCons) && tail ? this.elements(tail) : undefined;
    return head && rest ? [head, ...rest] : undefined;
  }
}
