import type { Name, TypeSyntax, TypeVariableBinder } from "../../syntax/tree.ts";

/** Type variables are scoped by their spelling, unless generated syntax has given them an id. */
export function keyOf(name: Name): string {
  return name.id ?? name.text;
}

export function kindsOf(binders: readonly TypeVariableBinder[]): TypeSyntax[] {
  return binders.flatMap((binder) => binder.kind ?? []);
}

export function partsOf(syntax: TypeSyntax): readonly TypeSyntax[] {
  switch (syntax.tag) {
    case "apply":
    case "kindApply":
      return [syntax.fn, syntax.arg];
    case "function":
      return [syntax.parameter, syntax.result];
    case "forall":
      return [...kindsOf(syntax.binders), syntax.body];
    case "qualified":
      return [...syntax.context, syntax.body];
    case "list":
    case "tuple":
      return syntax.elements;
    case "kinded":
      return [syntax.type, syntax.kind];
    case "implicitParameter":
    case "parenthesised":
      return [syntax.type];
    default:
      return [];
  }
}

export function someSyntax(syntax: TypeSyntax, test: (part: TypeSyntax) => boolean): boolean {
  return test(syntax) || partsOf(syntax).some((part) => someSyntax(part, test));
}

export function hasWildcard(syntax: TypeSyntax): boolean {
  return someSyntax(syntax, (part) => part.tag === "wildcard");
}

/** The variables that nothing binds, in order of appearance. */
export function freeVariables(syntaxes: readonly TypeSyntax[], isBound: (key: string) => boolean): Name[] {
  const found = new Map<string, Name>();
  const visit = (syntax: TypeSyntax, inner: readonly string[]): void => {
    if (syntax.tag === "variable") {
      const key = keyOf(syntax.name);
      if (!inner.includes(key) && !isBound(key) && !found.has(key)) found.set(key, syntax.name);
    }
    const bound = syntax.tag === "forall" ? [...inner, ...syntax.binders.map((binder) => keyOf(binder.name))] : inner;
    for (const part of partsOf(syntax)) visit(part, bound);
  };
  for (const syntax of syntaxes) visit(syntax, []);
  return [...found.values()];
}

export function unparenthesised(syntax: TypeSyntax): TypeSyntax {
  return syntax.tag === "parenthesised" ? unparenthesised(syntax.type) : syntax;
}

/** The `k` of a right-hand side `(t :: k)`, whose variables need no binder. */
export function outermostKind(syntax: TypeSyntax): TypeSyntax[] {
  const inner = unparenthesised(syntax);
  return inner.tag === "kinded" ? [inner.kind] : [];
}

export interface TypeArgument {
  readonly syntax: TypeSyntax;
  /** Given with `@`. */
  readonly isKind: boolean;
}

export function spineOf(syntax: TypeSyntax): { readonly head: TypeSyntax; readonly args: readonly TypeArgument[] } {
  const args: TypeArgument[] = [];
  let head = unparenthesised(syntax);
  for (; head.tag === "apply" || head.tag === "kindApply"; head = unparenthesised(head.fn)) {
    args.unshift({ syntax: head.arg, isKind: head.tag === "kindApply" });
  }
  return { head, args };
}
