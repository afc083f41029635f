import { refuse } from "../support/diagnostic.ts";
import { joinSpans } from "../support/span.ts";
import { type Cursor, kinds } from "./cursor.ts";
import { anyName, atConstructor, atVariable, constructorName, nameOf, operatorAt, operatorName } from "./names.ts";
import type { ChainItem, Name, Splice, TypeSyntax, TypeVariableBinder } from "./tree.ts";

const STARTS_ATOM = kinds("constructor", "(", "[", "_", "literal", "splice", "quasiQuote");

/** The types that a context lists. */
export function contextOf(type: TypeSyntax): readonly TypeSyntax[] {
  if (type.tag === "parenthesised") return contextOf(type.type);
  return type.tag === "tuple" && !type.promoted ? type.elements : [type];
}

function constructorType(name: Name, promoted = false): TypeSyntax {
  return { tag: "constructor", name, promoted: promoted || name.text === ":", span: name.span };
}

/** Types. They hold expressions only in splices, which `splice` reads. */
export class TypeParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly splice: () => Splice,
  ) {}

  /** A type that may have a kind signature. */
  kinded(): TypeSyntax {
    const type = this.type();
    if (!this.cursor.accept("::")) return type;
    return { tag: "kinded", type, kind: this.type(), span: this.cursor.spanFrom(type.span) };
  }

  /** `:: t`, if it is there. */
  annotation(): TypeSyntax | undefined {
    return this.cursor.accept("::") ? this.type() : undefined;
  }

  type(): TypeSyntax {
    const { cursor } = this;
    const start = cursor.token.span;
    if (cursor.acceptWord("forall")) {
      const binders = this.binders();
      const visible = cursor.accept("->");
      if (!visible) this.dot();
      return { tag: "forall", binders, visible, body: this.type(), span: cursor.spanFrom(start) };
    }
    if (cursor.at("implicitParameter")) {
      const name = nameOf(cursor.next());
      cursor.expect("::");
      return { tag: "implicitParameter", name, type: this.type(), span: cursor.spanFrom(start) };
    }
    const left = this.operators();
    if (this.acceptArrow()) {
      return { tag: "function", parameter: left, result: this.type(), span: cursor.spanFrom(start) };
    }
    if (!cursor.accept("=>")) return left;
    return { tag: "qualified", context: contextOf(left), body: this.type(), span: cursor.spanFrom(start) };
  }

  /** A linear arrow is read as an ordinary one. That a function uses its argument once is not checked. */
  acceptArrow(): boolean {
    const { cursor } = this;
    if (!this.atMultiplicity()) return cursor.accept("->");
    cursor.next();
    const { tag, span } = this.atom();
    if (tag === "variable") refuse(span, "unsupported", "a variable for the multiplicity of an arrow is not supported");
    cursor.expect("->");
    return true;
  }

  private atMultiplicity(): boolean {
    return this.cursor.atPrefix("%") && this.cursor.extensions.has("LinearTypes");
  }

  /** `forall a b.`, if it is there. */
  quantifier(): readonly TypeVariableBinder[] | undefined {
    if (!this.cursor.acceptWord("forall")) return undefined;
    const binders = this.binders();
    this.dot();
    return binders;
  }

  private dot(): void {
    if (!this.cursor.acceptWord(".")) this.cursor.unexpected("a type variable or `.`");
  }

  private binders(): readonly TypeVariableBinder[] {
    const binders: TypeVariableBinder[] = [];
    while (this.cursor.at("variable") || this.cursor.at("(") || this.cursor.at("{")) binders.push(this.binder());
    return binders;
  }

  binder(): TypeVariableBinder {
    const { cursor } = this;
    const inferred = cursor.at("{");
    const opener = inferred || cursor.at("(") ? cursor.next() : undefined;
    const name = nameOf(cursor.expect("variable", "a type variable"));
    if (!opener) return { name, kind: undefined, inferred };
    const kind = this.annotation();
    cursor.close(opener, inferred ? "}" : ")");
    return { name, kind, inferred };
  }

  /** Applications joined by operators, without any `->` or `=>`. */
  operators(): TypeSyntax {
    const first = this.application();
    let operator = this.operator();
    if (!operator) return first;
    const items: ChainItem<TypeSyntax, TypeSyntax>[] = [{ tag: "operand", operand: first }];
    for (; operator; operator = this.operator()) {
      items.push({ tag: "operator", operator }, { tag: "operand", operand: this.application() });
    }
    return { tag: "chain", items, span: this.cursor.spanFrom(first.span) };
  }

  private atTickedOperator(): boolean {
    return this.cursor.at("'") && operatorAt(this.cursor, this.cursor.index + 1) !== undefined;
  }

  private operator(): TypeSyntax | undefined {
    const { cursor } = this;
    const promoted = this.atTickedOperator() && cursor.accept("'");
    const sort = operatorAt(cursor);
    if (!sort || cursor.atPrefix("!") || cursor.atPrefix("~") || this.atMultiplicity()) return undefined;
    const isVariable = sort === "variable" && cursor.at("`");
    const name = operatorName(cursor);
    return isVariable ? { tag: "variable", name, span: name.span } : constructorType(name, promoted);
  }

  application(): TypeSyntax {
    const { cursor } = this;
    let fn = this.atom();
    for (;;) {
      const tag = cursor.accept("@") ? "kindApply" : "apply";
      if (tag === "apply" && !this.atAtom()) return fn;
      const arg = this.atom();
      fn = { tag, fn, arg, span: joinSpans(fn.span, arg.span) };
    }
  }

  private atStar(): boolean {
    const { cursor } = this;
    return cursor.at("operator") && cursor.extensions.has("StarIsType") && (cursor.atWord("*") || cursor.atWord("★"));
  }

  atAtom(): boolean {
    const { cursor } = this;
    if (cursor.at("variable")) return !cursor.atWord("forall");
    if (cursor.at("'")) return !this.atTickedOperator();
    return STARTS_ATOM.has(cursor.kind) || this.atStar();
  }

  atom(): TypeSyntax {
    const { cursor } = this;
    const { span, literal, qualifier } = cursor.token;
    if (cursor.at("variable") && !qualifier) return { tag: "variable", name: nameOf(cursor.next()), span };
    if (cursor.at("constructor")) return constructorType(nameOf(cursor.next()));
    if (cursor.at("(")) return this.parenthesised(false);
    if (cursor.at("[")) return cursor.peek() === "]" ? constructorType(constructorName(cursor)) : this.list(false);
    if (cursor.at("splice") || cursor.at("quasiQuote")) return this.splice();
    if (cursor.accept("_")) return { tag: "wildcard", span };
    if (cursor.accept("'")) return { ...this.promoted(), span: cursor.spanFrom(span) };
    if (this.atStar()) return constructorType({ ...nameOf(cursor.next()), id: "GHC.Types.Type" });
    if (literal?.tag === "string" && cursor.accept("literal")) return { tag: "symbol", value: literal.value, span };
    if (literal?.tag === "integer" && literal.value >= 0n && cursor.accept("literal")) {
      return { tag: "natural", value: literal.value, span };
    }
    if (literal?.tag === "character") refuse(span, "unsupported", "a character as a type is not supported");
    const hint = "in Clash `*` multiplies; the kind of ordinary types is `Type`";
    return cursor.unexpected("a type", cursor.atWord("*") ? { hint } : {});
  }

  private promoted(): TypeSyntax {
    const { cursor } = this;
    if (cursor.at("[")) return this.list(true);
    return cursor.at("(") ? this.parenthesised(true) : constructorType(constructorName(cursor), true);
  }

  private list(ticked: boolean): TypeSyntax {
    const { cursor } = this;
    const opener = cursor.next();
    const elements = cursor.at("]") ? [] : cursor.separated(",", () => this.kinded());
    cursor.close(opener, "]");
    return { tag: "list", elements, promoted: ticked || elements.length > 1, span: cursor.spanFrom(opener.span) };
  }

  private parenthesised(promoted: boolean): TypeSyntax {
    const { cursor } = this;
    const isStar = cursor.extensions.has("StarIsType") && cursor.tokenAt(cursor.index + 1).text === "*";
    if (cursor.peek() !== ")" && (atConstructor(cursor) || (atVariable(cursor) && !isStar))) {
      return constructorType(anyName(cursor), promoted);
    }
    const opener = cursor.next();
    if (cursor.accept("->")) {
      cursor.close(opener, ")");
      return constructorType({ text: "->", span: cursor.spanFrom(opener.span) });
    }
    if (cursor.atWord("#"))
      refuse(opener.span, "unsupported", "an unboxed tuple needs `UnboxedTuples`, and unboxed sums are not supported");
    const elements = cursor.at(")") ? [] : cursor.separated(",", () => this.kinded());
    cursor.close(opener, ")");
    const span = cursor.spanFrom(opener.span);
    const [type] = elements;
    if (!type || elements.length > 1) return { tag: "tuple", elements, promoted, span };
    return type.tag === "kinded" ? { ...type, span } : { tag: "parenthesised", type, span };
  }
}
