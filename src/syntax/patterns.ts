import type { Span } from "../support/span.ts";
import { type Cursor, kinds } from "./cursor.ts";
import { negated } from "./literals.ts";
import {
  atConstructor,
  atVariable,
  constructorName,
  operatorAt,
  operatorName,
  unqualified,
  variableName,
} from "./names.ts";
import type {
  ChainItem,
  Clause,
  Expression,
  Name,
  Pattern,
  RecordFields,
  Splice,
  TypeAbstraction,
  TypeSyntax,
} from "./tree.ts";
import type { TypeParser } from "./types.ts";

const STARTS_ATOM = kinds("variable", "constructor", "literal", "_", "(", "[", "splice", "quasiQuote");
const DECIDES_VIEW = kinds("->", "::", ",");

/** `{ a = v, b, .. }`, in a pattern or an expression. */
export function recordFields<Value>(cursor: Cursor, value: () => Value): RecordFields<Value> {
  return cursor.braces(() => {
    const fields: { readonly name: Name; readonly value: Value | undefined }[] = [];
    let wildcard: Span | undefined;
    if (cursor.at("}")) return { fields, wildcard };
    do {
      if (cursor.at("..")) wildcard = cursor.next().span;
      else if (!atVariable(cursor)) cursor.unexpected("a field name");
      else fields.push({ name: variableName(cursor), value: cursor.accept("=") ? value() : undefined });
    } while (!wildcard && cursor.accept(","));
    return { fields, wildcard };
  });
}

/** What patterns need of the expression parser, which in turn needs them. */
export interface EmbeddedExpressions {
  expression(): Expression;
  splice(): Splice;
}

export type Parameters = Pick<Clause, "patterns" | "abstractions">;

export class PatternParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly types: TypeParser,
    private readonly embedded: EmbeddedExpressions,
  ) {}

  /** A pattern that may have a type signature. */
  typed(): Pattern {
    const pattern = this.pattern();
    const type = this.types.annotation();
    return type ? { tag: "typed", pattern, type, span: this.cursor.spanFrom(pattern.span) } : pattern;
  }

  /** Stops at the token with the index `end`, though that be a constructor operator. */
  pattern(end?: number): Pattern {
    const { cursor } = this;
    const first = this.operand();
    const items: ChainItem<Pattern, Name>[] = [{ tag: "operand", operand: first }];
    while (cursor.index !== end && operatorAt(cursor) === "constructor") {
      items.push({ tag: "operator", operator: operatorName(cursor) }, { tag: "operand", operand: this.operand() });
    }
    return items.length === 1 ? first : { tag: "chain", items, span: cursor.spanFrom(first.span) };
  }

  private operand(): Pattern {
    const { cursor } = this;
    const start = cursor.token.span;
    if (cursor.acceptWord("-")) {
      const literal = cursor.at("literal") && cursor.token.literal && negated(cursor.token.literal);
      if (!literal) return cursor.unexpected("a number");
      cursor.next();
      return { tag: "literal", literal, span: cursor.spanFrom(start) };
    }
    if (!atConstructor(cursor) || cursor.at("[")) return this.atom();
    const name = constructorName(cursor);
    if (cursor.at("{")) return this.record(name);
    const typeArgs: TypeSyntax[] = [];
    while (cursor.accept("@")) typeArgs.push(this.types.atom());
    const pattern = { tag: "constructor", name, args: this.atoms(), span: cursor.spanFrom(start) } as const;
    return typeArgs.length > 0 ? { ...pattern, typeArgs } : pattern;
  }

  private record(name: Name): Pattern {
    const fields = recordFields(this.cursor, () => this.element());
    return { tag: "record", name, ...fields, span: this.cursor.spanFrom(name.span) };
  }

  atoms(): Pattern[] {
    const { cursor } = this;
    const atoms: Pattern[] = [];
    while (STARTS_ATOM.has(cursor.kind) || cursor.atPrefix("!") || cursor.atPrefix("~")) atoms.push(this.atom());
    return atoms;
  }

  /** Whether an `@` starts a type here. Without the extension, `x @p` is the `x@p` of older code. */
  atAbstraction(index = this.cursor.index): boolean {
    const { cursor } = this;
    return cursor.kindAt(index) === "@" && cursor.tokenAt(index).prefix && cursor.extensions.has("TypeAbstractions");
  }

  /** Those of a function, among which there may be types. */
  parameters(): Parameters {
    const patterns = this.atoms();
    if (!this.atAbstraction()) return { patterns };
    const abstractions: TypeAbstraction<TypeSyntax>[] = [];
    while (this.atAbstraction()) {
      this.cursor.next();
      abstractions.push({ position: patterns.length, written: this.types.atom() });
      patterns.push(...this.atoms());
    }
    return { patterns, abstractions };
  }

  atom(): Pattern {
    const { cursor } = this;
    const { span, literal } = cursor.token;
    if (atVariable(cursor)) {
      const name = unqualified(variableName(cursor));
      if (this.atAbstraction() || !cursor.accept("@")) return { tag: "variable", name, span: name.span };
      return { tag: "as", name, pattern: this.atom(), span: cursor.spanFrom(span) };
    }
    if (cursor.at("[")) return this.bracketed("]");
    if (atConstructor(cursor)) {
      const name = constructorName(cursor);
      return cursor.at("{") ? this.record(name) : { tag: "constructor", name, args: [], span: name.span };
    }
    if (cursor.at("(")) return this.bracketed(")");
    if (cursor.at("splice") || cursor.at("quasiQuote")) return this.embedded.splice();
    if (cursor.accept("_")) return { tag: "wildcard", span };
    if (literal && cursor.accept("literal")) return { tag: "literal", literal, span };
    if (cursor.acceptWord("!")) return { tag: "strict", pattern: this.atom(), span: cursor.spanFrom(span) };
    if (cursor.acceptWord("~")) return { tag: "lazy", pattern: this.atom(), span: cursor.spanFrom(span) };
    return cursor.unexpected("a pattern");
  }

  private bracketed(closer: ")" | "]"): Pattern {
    const { cursor } = this;
    const opener = cursor.next();
    const elements = cursor.at(closer) ? [] : cursor.separated(",", () => this.element());
    cursor.close(opener, closer);
    const span = cursor.spanFrom(opener.span);
    if (closer === "]") return { tag: "list", elements, span };
    const [only] = elements;
    return only && elements.length === 1 ? { ...only, span } : { tag: "tuple", elements, span };
  }

  /** What stands between brackets and commas, where a view pattern needs no parentheses of its own. */
  element(): Pattern {
    const { cursor } = this;
    if (cursor.extensions.has("RequiredTypeArguments")) cursor.accept("type");
    if (cursor.firstOf(DECIDES_VIEW) !== "->") return this.typed();
    const view = this.embedded.expression();
    cursor.expect("->");
    return { tag: "view", view, pattern: this.element(), span: cursor.spanFrom(view.span) };
  }
}
