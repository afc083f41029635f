// Implicit and explicit quantification, and the generalisation of kinds.
import { TypeName } from "../../core/builtin-names.ts";
import { refuse } from "../../support/diagnostic.ts";
import type { Name, TypeSyntax, TypeVariableBinder } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { settled } from "../solve/conclude.ts";
import { familyType, TYPE, type Type, type TypeVariable, type Unknown } from "../type.ts";
import { sameType, unknownsOf, variablesOf, zonk } from "../type-operations.ts";
import { bindVariables, checkType, unknownKind, WILDCARD_NAME } from "./check-type.ts";
import { freeVariables, keyOf, kindsOf, someSyntax } from "./syntax-walk.ts";

export function anyType(kind: Type): Type {
  return familyType(TypeName.any, [kind]);
}

export function unboundIn(cx: Context, syntaxes: readonly TypeSyntax[]): Name[] {
  return freeVariables(syntaxes, (key) => cx.typeScope.has(key));
}

/** Binds the variables that the syntax mentions and nothing binds, apart from those that `binders` will. */
export function bindImplicit(
  cx: Context,
  syntaxes: readonly TypeSyntax[],
  binders: readonly TypeVariableBinder[] = [],
): TypeVariable[] {
  const names = unboundIn(cx, syntaxes).filter((name) => !binders.some((binder) => keyOf(binder.name) === keyOf(name)));
  return bindVariables(
    cx,
    names.map((name) => ({ name, kind: undefined, inferred: false })),
  );
}

/** Lets each name stand for a type that inference will find. */
export function bindToUnknowns(cx: Context, names: readonly Name[]): Unknown[] {
  const unknowns = names.map((name) => cx.unknown(unknownKind(cx), name.text));
  if (names.length > 0) cx.bindTypes(names.map((name, index) => [keyOf(name), unknowns[index] as Type]));
  return unknowns;
}

function innerUnknowns(cx: Context, types: readonly Type[]): Unknown[] {
  return [...unknownsOf(types)].filter((unknown) => unknown.level > cx.frame.level);
}

/** After `settled`: what nothing has determined becomes a variable, or `Type` where kinds are not polymorphic. */
export function generaliseKinds(cx: Context, types: readonly Type[], always = false): TypeVariable[] {
  return innerUnknowns(cx, types).flatMap((unknown) => {
    const variable = always || cx.has("PolyKinds") || unknown.name === WILDCARD_NAME || !sameType(unknown.kind, TYPE);
    const rigid = variable ? cx.rigid(unknown.name, zonk(unknown.kind)) : undefined;
    unknown.solution = rigid ?? TYPE;
    return rigid ?? [];
  });
}

/** The same where no variable can be bound, as on the right of an equation. */
export function defaultKinds(cx: Context, types: readonly Type[]): void {
  for (const unknown of innerUnknowns(cx, types)) {
    unknown.solution = sameType(unknown.kind, TYPE) ? TYPE : anyType(unknown.kind);
  }
}

export function refuseWildcards(syntaxes: readonly TypeSyntax[]): void {
  const check = (part: TypeSyntax): boolean =>
    part.tag === "wildcard" && refuse(part.span, "misplaced-wildcard", "a `_` cannot stand for a type here");
  for (const syntax of syntaxes) someSyntax(syntax, check);
}

export interface Quantified<T> {
  readonly result: T;
  /** Each after those in its kind. */
  readonly variables: readonly TypeVariable[];
  /** The ids of the variables that no `@` can give. */
  readonly inferred: ReadonlySet<number>;
  /** The type variables in scope inside. */
  readonly scope: ReadonlyMap<string, Type>;
}

export interface Quantifiers {
  /** As a `forall` gives them. Without one, all the free variables of `mentions` are bound. */
  readonly binders: readonly TypeVariableBinder[] | undefined;
  readonly mentions: readonly TypeSyntax[];
}

/** Checks something that binds type variables. `typesIn` gives the types whose kinds are to be generalised. */
export function quantified<T>(
  cx: Context,
  { binders, mentions }: Quantifiers,
  work: () => T,
  typesIn: (result: T) => readonly Type[],
): Quantified<T> {
  const { implicit, explicit, result, scope } = settled(cx, () => {
    const implicit = bindImplicit(cx, binders ? kindsOf(binders) : mentions, binders);
    const explicit = bindVariables(cx, binders ?? []);
    return { implicit, explicit, result: work(), scope: cx.typeScope };
  });
  const generalised = generaliseKinds(cx, [...implicit, ...explicit, ...typesIn(result)]);
  const own = [...generalised, ...implicit, ...explicit];
  const ids = new Set(own.map(({ id }) => id));
  const variables = [...variablesOf(own).values()]
    .filter(({ id }) => ids.has(id))
    .map((type) => zonk(type) as TypeVariable);
  const braced = explicit.filter((_, index) => binders?.[index]?.inferred);
  return { result, variables, inferred: new Set([...generalised, ...braced].map(({ id }) => id)), scope };
}

export function closeOver(
  { variables, inferred }: Pick<Quantified<unknown>, "variables" | "inferred">,
  body: Type,
): Type {
  return variables.reduceRight<Type>(
    (inner, binder) => ({
      tag: "forall",
      binder,
      visibility: inferred.has(binder.id) ? "inferred" : "specified",
      body: inner,
    }),
    zonk(body),
  );
}

export interface TypeSignature {
  readonly type: Type;
  /** The names that the signature's variables have in what it annotates. */
  readonly scope: ReadonlyMap<string, Type>;
}

/** `scopesAll` is for the heads of instances, whose variables reach the methods without a `forall`. */
export function checkSignature(cx: Context, syntax: TypeSyntax, kind: Type = TYPE, scopesAll = false): TypeSignature {
  refuseWildcards([syntax]);
  const explicit = syntax.tag === "forall" && !syntax.visible ? syntax : undefined;
  const quantifiers = { binders: explicit?.binders, mentions: [syntax] };
  const checked = quantified(
    cx,
    quantifiers,
    () => checkType(cx, explicit?.body ?? syntax, kind),
    (type) => [type],
  );
  const scoped = scopesAll || (explicit && cx.has("ScopedTypeVariables"));
  const scope = scoped ? [...checked.scope].filter(([key, type]) => cx.typeScope.get(key) !== type) : [];
  return { type: closeOver(checked, checked.result), scope: new Map(scope) };
}

/** Gives the names their meaning once the variables have been replaced by `mapping`. */
export function enterScope(cx: Context, scope: ReadonlyMap<string, Type>, change: (type: Type) => Type): void {
  if (scope.size > 0) cx.bindTypes([...scope].map(([key, type]) => [key, change(type)]));
}
