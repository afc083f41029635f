// Patterns. One that brings types or constraints into scope enters a frame, so the caller must be `scoped`.

import { ConstructorName, tupleName } from "../../core/builtin-names.ts";
import { libraryName, variableExpression } from "../../rename/generated.ts";
import { LibraryValue } from "../../rename/library-names.ts";
import { idOf, UNRESOLVED } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import { bug } from "../../support/invariant.ts";
import type { Span } from "../../support/span.ts";
import type { Expression, Literal, Name, Pattern, PatternOf } from "../../syntax/tree.ts";
import {
  abstract,
  bindPattern,
  call,
  global,
  local,
  matchOn,
  pack,
  plainClause,
  type TermWithType,
  truePattern,
  WILDCARD,
} from "../build-typed.ts";
import type { Context } from "../context.ts";
import type { ConstructorInfo } from "../entities.ts";
import { declaredOrRefuse } from "../environment.ts";
import { matchedName, matcherName } from "../generated-names.ts";
import { isPolymorphic } from "../schemes.ts";
import { BOOL, CHAR, constructorType, functionType, STRING, TYPE, type Type } from "../type.ts";
import { substitute } from "../type-operations.ts";
import type { DeferredClaim, Typed, TypedPattern, Variable } from "../typed.ts";
import { checkType } from "../types/check-type.ts";
import { bindToUnknowns, unboundIn } from "../types/quantify.ts";
import { coercePattern, coerceTerm } from "../unify.ts";
import { boundNames, constructorPattern } from "./build-syntax.ts";
import { instantiate } from "./polymorphism.ts";
import { bindTypeArguments } from "./type-arguments.ts";

/** Gives a variable of a pattern its meaning. */
export type Binder = (name: Name, type: Type) => Variable;

export function lambdaBinder(cx: Context): Binder {
  return (name, type) => {
    const variable = cx.variable(name.text, type, name.span);
    cx.locals.set(idOf(name), { term: local(variable), type, closed: false });
    return variable;
  };
}

export function fieldPosition(info: ConstructorInfo, field: Name, constructorName: Name): number {
  const position = info.fields.findIndex(({ label }) => label?.name === field.id);
  if (position >= 0) return position;
  declaredOrRefuse(field.id === UNRESOLVED ? undefined : field);
  return refuse(field.span, "no-such-field", `\`${constructorName.text}\` has no field \`${field.text}\``);
}

export class PatternChecker {
  constructor(
    private readonly cx: Context,
    private readonly bind: Binder = lambdaBinder(cx),
    /** What a lazy pattern gives reaches nothing but the pattern itself. */
    private readonly isLazy = false,
  ) {}

  check(pattern: Pattern, type: Type): TypedPattern {
    const { cx } = this;
    const { span } = pattern;
    switch (pattern.tag) {
      case "wildcard":
        return WILDCARD;
      case "variable":
        return bindPattern(this.bind(pattern.name, type));
      case "as":
        return { tag: "bind", variable: this.bind(pattern.name, type), pattern: this.check(pattern.pattern, type) };
      case "strict":
        return { tag: "strict", pattern: this.check(pattern.pattern, type), span };
      case "lazy":
        return this.lazy(pattern.pattern, type);
      case "typed": {
        bindToUnknowns(cx, unboundIn(cx, [pattern.type]));
        const written = checkType(cx, pattern.type, TYPE);
        if (isPolymorphic(type) && !isPolymorphic(written)) return this.instantiated(pattern, type);
        return coercePattern(cx, written, type, span)(this.check(pattern.pattern, written));
      }
      case "view": {
        const result = cx.hole();
        const view = cx.recursion.expression(cx, pattern.view, functionType(type, result));
        return { tag: "view", view, type: result, pattern: this.check(pattern.pattern, result), isSynonym: false };
      }
      default:
        return isPolymorphic(type) ? this.instantiated(pattern, type) : this.structure(pattern, type);
    }
  }

  private structure(pattern: Pattern, type: Type): TypedPattern {
    const { span } = pattern;
    switch (pattern.tag) {
      case "literal":
        return this.literal(pattern.literal, type, span);
      case "tuple":
        return this.check(constructorPattern(tupleName(pattern.elements.length), pattern.elements, span), type);
      case "list": {
        const cons = (rest: Pattern, head: Pattern): Pattern =>
          constructorPattern(ConstructorName.listCons, [head, rest], span);
        return this.check(
          pattern.elements.reduceRight(cons, constructorPattern(ConstructorName.listNil, [], span)),
          type,
        );
      }
      case "constructor":
      case "record":
        return this.construction(pattern, type);
      default:
        return bug(`a ${pattern.tag} pattern survived renaming`);
    }
  }

  private instantiated(pattern: Pattern, type: Type): TypedPattern {
    const subject = this.cx.variable("", type, pattern.span);
    const used = instantiate(this.cx, { term: local(subject), type }, pattern.span, "this pattern");
    const view = abstract([], [subject], used.term);
    return { tag: "view", view, type: used.type, pattern: this.check(pattern, used.type), isSynonym: false };
  }

  private literal(literal: Literal, type: Type, span: Span): TypedPattern {
    const { cx } = this;
    if (literal.tag === "character") {
      const value = BigInt(literal.value);
      const test = call({ tag: "primitive", name: "equal", span }, [CHAR], [{ tag: "literal", value, type: CHAR }]);
      return coercePattern(cx, CHAR, type, span)({ tag: "number", value, type: CHAR, test, span });
    }
    if (literal.tag === "string" && !cx.has("OverloadedStrings")) {
      const elements = [...literal.value].map(
        (character): Pattern => ({
          tag: "literal",
          literal: { tag: "character", value: character.codePointAt(0) ?? 0 },
          span,
        }),
      );
      return coercePattern(cx, STRING, type, span)(this.check({ tag: "list", elements, span }, STRING));
    }
    const operator = variableExpression(libraryName(LibraryValue.equals, span));
    const comparison: Expression = { tag: "rightSection", operator, operand: { tag: "literal", literal, span }, span };
    const test = cx.recursion.expression(cx, comparison, functionType(type, BOOL));
    if (literal.tag === "integer") return { tag: "number", value: literal.value, type, test, span };
    return { tag: "view", view: test, type: BOOL, pattern: truePattern(span), isSynonym: false };
  }

  /** Each variable is a view that matches when it is needed. */
  private lazy(pattern: Pattern, type: Type): TypedPattern {
    const { cx } = this;
    const { span } = pattern;
    const subject = cx.variable("", type, span);
    const names = boundNames(pattern);
    const types = names.map(() => cx.hole());
    const packed = matchLazily(cx, pattern, { term: local(subject), type }, types);
    let rest = WILDCARD;
    for (const [index, name] of names.entries()) {
      const whole = cx.variable("", packed.type, span);
      const view = abstract([], [whole], packed.select(local(whole), index));
      const selected = types[index] as Type;
      const one: TypedPattern = {
        tag: "view",
        view,
        type: selected,
        pattern: bindPattern(this.bind(name, selected)),
        isSynonym: false,
      };
      rest = index === 0 ? one : both(cx, packed.type, rest, one, span);
    }
    return {
      tag: "view",
      view: abstract([], [subject], packed.term),
      type: packed.type,
      pattern: rest,
      isSynonym: false,
    };
  }

  private construction(pattern: PatternOf<"constructor" | "record">, type: Type): TypedPattern {
    const { cx } = this;
    const { name, span } = pattern;
    const info = declaredOrRefuse(cx.env.dataConstructor(idOf(name)));
    const args = pattern.tag === "constructor" ? pattern.args : inFieldOrder(info, pattern);
    if (args.length !== info.fields.length) {
      const count = `${info.fields.length} argument${info.fields.length === 1 ? "" : "s"}`;
      refuse(span, "pattern-arity", `\`${name.text}\` takes ${count}, but this pattern gives it ${args.length}`);
    }
    const mapping = new Map<number, Type>();
    const universals = cx.unknownsFor(info.universals, mapping);
    const result = substitute(info.result, mapping);
    const wrap = coercePattern(cx, result, type, span);
    const claims: DeferredClaim[] = [];
    const origin = { span, cause: `this use of \`${name.text}\``, claims };
    const required = info.required.map((constraint) => cx.want(substitute(constraint, mapping), origin));
    const outer = cx.frame;
    if (info.existentials.length + info.provided.length > 0)
      cx.enter("pattern", `the constructor \`${name.text}\``, span);
    const existentials = cx.rigidsFor(info.existentials, mapping);
    const evidence = info.provided.map((constraint) => cx.assume(substitute(constraint, mapping), span));
    if (this.isLazy) cx.frame.touchableFrom = outer.touchableFrom;
    if (pattern.tag === "constructor") bindTypeArguments(cx, pattern, info, mapping);
    const declared = info.fields.map((field, index) => {
      const fieldType = substitute(field.type, mapping);
      return { type: fieldType, pattern: this.check(args[index] as Pattern, fieldType) };
    });
    const unwrapped = (to: Type, inner: TypedPattern): TypedPattern => {
      return { tag: "cast", from: result, to, justification: { reason: "newtype" }, pattern: inner, span };
    };
    const [content] = declared;
    if (info.sort === "newtype" && content) return wrap(unwrapped(content.type, content.pattern));
    const fields = [
      ...evidence.map((variable) => ({ type: variable.type, pattern: bindPattern(variable) })),
      ...declared,
    ];
    const represented = constructorType(info.typeName, universals);
    if (info.sort === "patternSynonym") {
      const view: Typed = {
        tag: "obligations",
        claims,
        body: call(global(matcherName(info.name), span), universals, required),
      };
      const matched: TypedPattern = { tag: "constructor", name: matchedName(info.name), existentials, fields, span };
      return wrap({ tag: "view", view, type: represented, pattern: matched, isSynonym: true });
    }
    const plain: TypedPattern = { tag: "constructor", name: info.name, existentials, fields, span };
    return wrap(cx.env.typeOfSort("data", info.typeName)?.instanceOf ? unwrapped(represented, plain) : plain);
  }
}

/** Matches two patterns against one subject. */
function both(cx: Context, type: Type, first: TypedPattern, second: TypedPattern, span: Span): TypedPattern {
  const subject = cx.variable("", type, span);
  const twice = pack([0, 1].map(() => ({ term: local(subject), type })));
  const fields = [first, second].map((pattern) => ({ type, pattern }));
  const pattern: TypedPattern = { tag: "constructor", name: tupleName(2), existentials: [], fields, span };
  return { tag: "view", view: abstract([], [subject], twice.term), type: twice.type, pattern, isSynonym: false };
}

function inFieldOrder(info: ConstructorInfo, pattern: PatternOf<"record">): Pattern[] {
  const args = info.fields.map((): Pattern => ({ tag: "wildcard", span: pattern.span }));
  for (const { name, value } of pattern.fields) if (value) args[fieldPosition(info, name, pattern.name)] = value;
  return args;
}

export interface LazyMatch extends TermWithType {
  select(packed: Typed, index: number): Typed;
}

/** One value that holds all the pattern's variables, at the given types, in the order of `boundNames`. */
export function matchLazily(cx: Context, pattern: Pattern, subject: TermWithType, types: readonly Type[]): LazyMatch {
  const { span } = pattern;
  const names = boundNames(pattern);
  const bound = new Map<string, Variable>();
  const bind: Binder = (name, type) => {
    const variable = cx.variable("", type, name.span);
    bound.set(idOf(name), variable);
    cx.locals.set(idOf(name), { term: local(variable), type, closed: false });
    return variable;
  };
  return cx.scoped(() => {
    // Only a view further right sees the variables as the pattern binds them.
    const outside = names.map((name) => [idOf(name), cx.locals.get(idOf(name))] as const);
    const checked = new PatternChecker(cx, bind, true).check(pattern, subject.type);
    for (const [id, meaning] of outside) {
      if (meaning) cx.locals.set(id, meaning);
      else cx.locals.delete(id);
    }
    const packed = pack(
      names.map((name, index) => {
        const variable = bound.get(idOf(name)) ?? bug(`\`${name.text}\` was not bound`);
        const type = types[index] as Type;
        return { term: coerceTerm(cx, local(variable), variable.type, type, name.span), type };
      }),
    );
    return {
      term: matchOn(subject, [plainClause([checked], packed.term, span)], packed.type, span),
      type: packed.type,
      select: (whole, index) => packed.select(whole, index, (type) => cx.variable("", type, span)),
    };
  });
}
