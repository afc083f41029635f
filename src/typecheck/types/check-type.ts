// From written types to checked ones, with their kinds inferred and their kind arguments filled in.
import {
  ConstructorName,
  constraintTupleName,
  MAX_TUPLE,
  promote,
  TypeName,
  tupleName,
} from "../../core/builtin-names.ts";
import { idOf } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import { bug } from "../../support/invariant.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { TypeSyntax, TypeVariableBinder } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { declaredOrRefuse } from "../environment.ts";
import { isConstraintKind, kindOf, kindOfName } from "../kinds.ts";
import { TypePrinter } from "../show-type.ts";
import { Rewriter } from "../solve/rewriter.ts";
import {
  applyType,
  CONSTRAINT,
  constructorType,
  familyType,
  functionType,
  listType,
  NAT,
  naturalType,
  qualifiedType,
  resolve,
  SYMBOL,
  splitFunction,
  symbolType,
  TYPE,
  type Type,
  type TypeVariable,
} from "../type.ts";
import { substitute, substitution } from "../type-operations.ts";
import { equate } from "../unify.ts";
import { keyOf, spineOf, type TypeArgument } from "./syntax-walk.ts";

/** Names the unknown that stands for a `_`. */
export const WILDCARD_NAME = "_";

export function unknownKind(cx: Context): Type {
  return cx.unknown(TYPE, "k");
}

export function equateKinds(cx: Context, actual: Type, expected: Type, span: Span): void {
  equate(cx, { sort: "kind", actual, expected }, span);
}

/** Brings the variables into scope, each for the kinds of those after it. */
export function bindVariables(cx: Context, binders: readonly TypeVariableBinder[], defaultKind?: Type): TypeVariable[] {
  return binders.map(({ name, kind }) => {
    const variable = cx.rigid(name.text, kind ? checkType(cx, kind, TYPE) : (defaultKind ?? unknownKind(cx)));
    cx.bindTypes([[keyOf(name), variable]]);
    return variable;
  });
}

export function checkType(cx: Context, syntax: TypeSyntax, kind: Type): Type {
  const ofKind = (type: Type, actual: Type): Type => {
    equateKinds(cx, actual, kind, syntax.span);
    return type;
  };
  switch (syntax.tag) {
    case "parenthesised":
      return checkType(cx, syntax.type, kind);
    case "natural":
      return ofKind(naturalType(syntax.value), NAT);
    case "symbol":
      return ofKind(symbolType(syntax.value), SYMBOL);
    case "wildcard":
      return cx.unknown(kind, WILDCARD_NAME);
    case "function":
      return ofKind(functionType(checkType(cx, syntax.parameter, TYPE), checkType(cx, syntax.result, TYPE)), TYPE);
    case "implicitParameter": {
      const args = [symbolType(syntax.name.text), checkType(cx, syntax.type, TYPE)];
      return ofKind(constructorType(TypeName.implicitParameter, args), CONSTRAINT);
    }
    case "qualified":
      return qualifiedType(checkContext(cx, syntax.context), checkType(cx, syntax.body, kind));
    case "forall":
      return cx.scoped(() =>
        bindVariables(cx, syntax.binders).reduceRight<Type>(
          (body, binder, index) => {
            const inferred = syntax.binders[index]?.inferred;
            return {
              tag: "forall",
              binder,
              body,
              visibility: syntax.visible ? "required" : inferred ? "inferred" : "specified",
            };
          },
          checkType(cx, syntax.body, kind),
        ),
      );
    case "tuple":
      return checkTuple(cx, syntax.elements, syntax.promoted, kind, syntax.span);
    case "list":
      return checkList(cx, syntax, kind);
    default:
      return checkApplication(cx, syntax, kind);
  }
}

export function checkContext(cx: Context, context: readonly TypeSyntax[]): Type[] {
  return context.map((constraint) => checkType(cx, constraint, CONSTRAINT));
}

function checkTuple(cx: Context, elements: readonly TypeSyntax[], promoted: boolean, kind: Type, span: Span): Type {
  if (elements.length > MAX_TUPLE) refuse(span, "large-tuple", `a tuple has at most ${MAX_TUPLE} elements`);
  const known = resolve(kind).tag === "unknown" || promoted ? undefined : isConstraintKind(kind) ? CONSTRAINT : TYPE;
  const kinds = elements.map(() => known ?? unknownKind(cx));
  const types = elements.map((element, index) => checkType(cx, element, kinds[index] as Type));
  const name = tupleName(types.length);
  if (promoted) {
    equateKinds(cx, constructorType(name, kinds), kind, span);
    return constructorType(promote(name), [...kinds, ...types]);
  }
  const sort = known ?? (kinds.some(isConstraintKind) ? CONSTRAINT : TYPE);
  for (const [index, element] of elements.entries()) equateKinds(cx, kinds[index] as Type, sort, element.span);
  equateKinds(cx, sort, kind, span);
  return constructorType(sort === CONSTRAINT ? constraintTupleName(types.length) : name, types);
}

function checkList(cx: Context, syntax: Extract<TypeSyntax, { tag: "list" }>, kind: Type): Type {
  const expected = resolve(kind);
  const wantsList = expected.tag === "constructor" && expected.name === TypeName.list;
  const [only] = syntax.elements;
  if (!syntax.promoted && syntax.elements.length <= 1 && !wantsList) {
    equateKinds(cx, only ? TYPE : functionType(TYPE, TYPE), kind, syntax.span);
    return only ? listType(checkType(cx, only, TYPE)) : constructorType(TypeName.list);
  }
  const element = unknownKind(cx);
  equateKinds(cx, listType(element), kind, syntax.span);
  return syntax.elements
    .map((item) => checkType(cx, item, element))
    .reduceRight<Type>(
      (rest, item) => constructorType(promote(ConstructorName.listCons), [element, item, rest]),
      constructorType(promote(ConstructorName.listNil), [element]),
    );
}

interface Head {
  readonly kind: Type;
  apply(args: readonly Type[]): Type;
}

function namedHead(cx: Context, name: GlobalName, span: Span): Head {
  const info = cx.env.type(name);
  const kind = declaredOrRefuse(kindOfName(cx.env, name));
  if (info?.tag !== "synonym" && info?.tag !== "family") return { kind, apply: (args) => constructorType(name, args) };
  const arity = info.parameters.length;
  const apply = (args: readonly Type[]): Type => {
    if (args.length < arity) {
      const count = arity - info.hiddenCount;
      const sort = info.tag === "synonym" ? "type synonym" : "type family";
      refuse(
        span,
        "unsaturated-type",
        `the ${sort} \`${ownName(name)}\` needs ${count} argument${count === 1 ? "" : "s"}`,
      );
    }
    const own = args.slice(0, arity);
    const saturated: Type =
      info.tag === "family"
        ? familyType(name, own)
        : { tag: "alias", name, args: own, expansion: substitute(info.expansion, substitution(info.parameters, own)) };
    return args.slice(arity).reduce(applyType, saturated);
  };
  return { kind, apply };
}

function inferHead(cx: Context, syntax: TypeSyntax): Head {
  const plain = (type: Type, kind: Type): Head => ({ kind, apply: (args) => args.reduce(applyType, type) });
  const inferred = (): Head => {
    const kind = unknownKind(cx);
    return plain(checkType(cx, syntax, kind), kind);
  };
  switch (syntax.tag) {
    case "constructor": {
      const id = idOf(syntax.name);
      if (
        syntax.promoted &&
        cx.env.type(id) === undefined &&
        !cx.env.dataConstructor(id) &&
        !cx.failed &&
        id.startsWith(`${cx.options.name}.`)
      ) {
        refuse(
          syntax.span,
          "early-promotion",
          `\`${syntax.name.text}\` cannot be a type in the declarations that define it`,
        );
      }
      return namedHead(cx, syntax.promoted ? promote(id) : id, syntax.span);
    }
    case "variable": {
      const type = cx.typeScope.get(keyOf(syntax.name));
      if (type) return plain(type, kindOf(cx.env, type));
      return refuse(syntax.span, "unbound-type-variable", `the type variable \`${syntax.name.text}\` is not in scope`, {
        hint: "bind it with `forall`, or as a parameter of the declaration",
      });
    }
    case "kinded": {
      const kind = checkType(cx, syntax.kind, TYPE);
      return plain(checkType(cx, syntax.type, kind), kind);
    }
    case "list":
      if (syntax.promoted && syntax.elements.length === 0)
        return namedHead(cx, promote(ConstructorName.listNil), syntax.span);
      return inferred();
    case "chain":
    case "splice":
    case "quasiQuote":
      return bug(`a ${syntax.tag} survived renaming`);
    default:
      return inferred();
  }
}

/** Follows a head's kind through its arguments. */
class KindCursor {
  readonly args: Type[] = [];
  private readonly mapping = new Map<number, Type>();

  constructor(
    private readonly cx: Context,
    private rest: Type,
  ) {}

  get kind(): Type {
    return substitute(this.rest, this.mapping);
  }

  fillHidden(stopAtSpecified: boolean): void {
    for (let kind = resolve(this.rest); kind.tag === "forall"; kind = resolve(this.rest)) {
      if (kind.visibility === "required" || (stopAtSpecified && kind.visibility === "specified")) return;
      this.args.push(...this.cx.unknownsFor([kind.binder], this.mapping));
      this.rest = kind.body;
    }
  }

  take({ syntax, isKind }: TypeArgument, shown: () => string): void {
    const { cx } = this;
    this.fillHidden(isKind);
    const kind = resolve(this.kind);
    if (kind.tag === "forall" && isKind === (kind.visibility !== "required")) {
      const arg = checkType(cx, syntax, kind.binder.kind);
      this.mapping.set(kind.binder.id, arg);
      this.args.push(arg);
      this.rest = kind.body;
      return;
    }
    let parts = isKind
      ? undefined
      : splitFunction(kind.tag === "family" ? new Rewriter(cx.env, []).normalise(kind) : kind);
    if (!parts && !isKind && kind.tag !== "constructor") {
      parts = [unknownKind(cx), unknownKind(cx)];
      equateKinds(cx, kind, functionType(...parts), syntax.span);
    }
    if (!parts)
      refuse(syntax.span, "too-many-type-arguments", `${shown()} takes no ${isKind ? "`@`" : "further"} argument`);
    this.args.push(checkType(cx, syntax, parts[0]));
    this.rest = parts[1];
  }
}

function checkApplication(cx: Context, syntax: TypeSyntax, kind: Type): Type {
  const spine = spineOf(syntax);
  const isUnit = spine.head.tag === "constructor" && !spine.head.promoted && spine.head.name.id === TypeName.unit;
  if (isUnit && spine.args.length === 0) return checkTuple(cx, [], false, kind, syntax.span);
  const head = inferHead(cx, spine.head);
  const cursor = new KindCursor(cx, head.kind);
  for (const arg of spine.args) cursor.take(arg, () => new TypePrinter(cx.env).quote(head.apply(cursor.args)));
  if (resolve(kind).tag !== "forall") cursor.fillHidden(false);
  equateKinds(cx, cursor.kind, kind, syntax.span);
  return head.apply(cursor.args);
}
