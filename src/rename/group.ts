// Renames the declarations between two top-level splices.
import { demote } from "../core/builtin-names.ts";
import { stronglyConnected } from "../support/graph.ts";
import type { Bindings, Declaration, DeclarationOf, Name, TypeDeclaration } from "../syntax/tree.ts";
import { renameBlock } from "./clauses.ts";
import { type Declared, declareGroup } from "./declare.ts";
import { resolveOwn } from "./lookup.ts";
import { idOf, type RenamedGroup, UNRESOLVED } from "./renamed.ts";
import type { Scope, Uses } from "./scope.ts";
import { TypeDeclarationRenamer } from "./type-declarations.ts";
import { renameType } from "./types.ts";

export function renameGroup(declarations: readonly Declaration[], scope: Scope): RenamedGroup {
  const declared = declareGroup(declarations, scope);
  const renamer = new TypeDeclarationRenamer(declared, scope);
  const types: TypeDeclaration[] = [];
  const others: Declaration[] = [];
  const mentions = new Map<string, Uses[]>();
  const note = (name: Name, uses: Uses): void => {
    mentions.set(idOf(name), [...(mentions.get(idOf(name)) ?? []), uses]);
  };
  for (const declaration of declarations) {
    const { result, uses } = scope.renamer.track(() => renameDeclaration(declaration, renamer, scope));
    if (!result || ("name" in result && result.name.id === UNRESOLVED)) continue;
    if (isTypeDeclaration(result)) types.push(result);
    else others.push(result);
    if (isTypeDeclaration(result) || result.tag === "kindSignature") note(result.name, uses);
  }
  const blocks = declarations.flatMap((declaration) => (declaration.tag === "values" ? [declaration.bindings] : []));
  const values = renameValues(blocks, declared, scope);
  return { types: orderTypes(types, mentions), values, others, fixities: declared.fixities };
}

function isTypeDeclaration(declaration: Declaration): declaration is TypeDeclaration {
  const { tag } = declaration;
  return tag === "data" || tag === "synonym" || tag === "class" || tag === "family";
}

function renameDeclaration(
  declaration: Declaration,
  types: TypeDeclarationRenamer,
  scope: Scope,
): Declaration | undefined {
  switch (declaration.tag) {
    case "data":
    case "synonym":
    case "class":
    case "family":
      return types.isFirst(declaration.name) ? types.declaration(declaration) : undefined;
    case "typeInstance":
    case "dataInstance":
      return types.familyInstance(declaration);
    case "instance":
      return types.instance(declaration);
    case "deriving":
      return {
        ...declaration,
        strategy: types.strategy(declaration.strategy),
        type: renameType(declaration.type, scope),
      };
    case "kindSignature": {
      const name = resolveOwn(declaration.name, "type", "a kind signature", scope);
      return { ...declaration, name, kind: renameType(declaration.kind, scope) };
    }
    case "roles":
      return { ...declaration, name: resolveOwn(declaration.name, "type", "a role annotation", scope) };
    case "default":
      return { ...declaration, types: declaration.types.map((type) => renameType(type, scope)) };
    case "foreign":
      return { ...declaration, name: types.binder(declaration.name), type: renameType(declaration.type, scope) };
    case "annotation":
      return renameAnnotation(declaration, scope);
    case "values":
    case "splice":
    case "quasiQuote":
      return undefined;
  }
}

function renameAnnotation(annotation: DeclarationOf<"annotation">, scope: Scope): Declaration | undefined {
  const written = annotation.target;
  const target = written && { ...written, name: resolveOwn(written.name, written.space, "an annotation", scope) };
  const expression = scope.expression(annotation.expression);
  return target?.name.id === UNRESOLVED ? undefined : { ...annotation, target, expression };
}

function renameValues(blocks: readonly Bindings[], declared: Declared, scope: Scope): Bindings {
  for (const { name } of blocks.flatMap((block) => block.implicit)) {
    scope.renamer.error(name.span, "misplaced-declaration", "an implicit parameter cannot be bound at the top level");
  }
  const opaque = blocks.flatMap((block) => block.opaque).map((name) => resolveOwn(name, "value", "a pragma", scope));
  const parsed: Bindings = {
    groups: blocks.flatMap((block) => block.groups),
    signatures: blocks.flatMap((block) => block.signatures),
    fixities: [],
    opaque,
    implicit: [],
  };
  return { ...parsed, ...renameBlock(parsed, declared.values, scope) };
}

function orderTypes(
  types: readonly TypeDeclaration[],
  mentions: ReadonlyMap<string, readonly Uses[]>,
): TypeDeclaration[][] {
  const typeOwners = new Map<string, TypeDeclaration>();
  const constructorOwners = new Map<string, TypeDeclaration>();
  const partsOf = (type: TypeDeclaration): Name[] =>
    [type, ...(type.tag === "class" ? type.families : [])].map(({ name }) => name);
  for (const type of types) {
    for (const name of partsOf(type)) typeOwners.set(idOf(name), type);
    if (type.tag === "data") for (const { name } of type.constructors) constructorOwners.set(idOf(name), type);
  }
  const needs = (uses: Uses): TypeDeclaration[] => [
    ...[...uses.types].flatMap((id) => typeOwners.get(id) ?? constructorOwners.get(demote(id) ?? "") ?? []),
    ...[...uses.values].flatMap((id) => constructorOwners.get(id) ?? []),
  ];
  return stronglyConnected(types, (type) =>
    partsOf(type)
      .flatMap((name) => mentions.get(idOf(name)) ?? [])
      .flatMap(needs),
  );
}
