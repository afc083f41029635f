// A group of mutually recursive declarations: first their kinds are inferred, then their bodies are checked.

import { idOf } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import { stronglyConnected } from "../../support/graph.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import type { DataBody, DeclarationOf, Fixity, TypeDeclaration } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { TypeInfoOf } from "../entities.ts";
import { settled } from "../solve/conclude.ts";
import { constructorType, resolve, TYPE, type Type } from "../type.ts";
import { sameType, zonk } from "../type-operations.ts";
import { checkContext, checkType } from "../types/check-type.ts";
import { checkSignature, defaultKinds, refuseWildcards } from "../types/quantify.ts";
import { someSyntax } from "../types/syntax-walk.ts";
import { defineBuilder, defineSelectors } from "./builders.ts";
import { checkClass, type DeclaredClass, defineClassSelectors, positionOf } from "./classes.ts";
import { checkConstructor, checkWritten } from "./constructors.ts";
import { checkEquation, type DeclaredData } from "./families.ts";
import { announce, closeHeaders, commonInfo, type Header, isComplete, openHeader, signedHeader } from "./headers.ts";
import { inferRoles } from "./roles.ts";
import { checkInjectivity } from "./validity.ts";

/** What a module says about its types outside their declarations. */
export interface TypeAnnotations {
  readonly kinds: ReadonlyMap<GlobalName, DeclarationOf<"kindSignature">>;
  readonly roles: ReadonlyMap<GlobalName, DeclarationOf<"roles">>;
  readonly fixities: ReadonlyMap<GlobalName, Fixity>;
}

export interface CheckedTypes {
  readonly data: readonly (DeclaredData & { readonly body: DataBody })[];
  readonly classes: readonly DeclaredClass[];
}

export function withFamilies(declaration: TypeDeclaration): TypeDeclaration[] {
  return declaration.tag === "class" ? [declaration, ...declaration.families] : [declaration];
}

function familiesOf(cx: Context, { declaration, scope }: Header): Header[] {
  return declaration.tag === "class" ? declaration.families.map((family) => openHeader(cx, family, scope)) : [];
}

function inScopeOf<T>(cx: Context, header: Header, work: () => T): T {
  return cx.scoped(() => {
    cx.typeScope = header.declaration.tag === "family" ? new Map() : header.scope;
    return work();
  });
}

/** Checks a body only for what it says about the kinds of the group. */
function constrainKinds(cx: Context, { declaration, resultKind, name }: Header): void {
  if (declaration.tag === "synonym") checkType(cx, declaration.type, resultKind);
  else if (declaration.tag === "data") for (const member of declaration.constructors) checkWritten(cx, member);
  else if (declaration.tag === "family")
    for (const equation of declaration.equations ?? []) checkEquation(cx, equation, name);
  else {
    checkContext(cx, declaration.context);
    for (const { type } of declaration.methods.signatures) checkSignature(cx, type);
  }
}

function inferKinds(cx: Context, group: readonly TypeDeclaration[], { kinds }: TypeAnnotations): Header[] {
  const announced = (headers: Header[]): Header[] => {
    for (const header of headers) announce(cx, header);
    return headers;
  };
  const open = (declaration: TypeDeclaration): Header[] => {
    const header = openHeader(cx, declaration);
    return [header, ...familiesOf(cx, header)];
  };
  const isKnown = (declaration: TypeDeclaration): boolean =>
    kinds.has(idOf(declaration.name)) || isComplete(declaration);
  const known = group.filter(isKnown).flatMap((declaration) => {
    const signature = kinds.get(idOf(declaration.name));
    if (!signature)
      return announced(
        closeHeaders(
          cx,
          settled(cx, () => open(declaration)),
        ),
      );
    const header = signedHeader(cx, declaration, checkSignature(cx, signature.kind).type);
    return announced([
      header,
      ...closeHeaders(
        cx,
        settled(cx, () => familiesOf(cx, header)),
      ),
    ]);
  });
  const inferred = settled(cx, () => {
    const headers = announced(group.filter((declaration) => !isKnown(declaration)).flatMap(open));
    for (const header of headers) inScopeOf(cx, header, () => constrainKinds(cx, header));
    return headers;
  });
  return [...known, ...announced(closeHeaders(cx, inferred))];
}

function checkSynonyms(cx: Context, headers: readonly Header[]): void {
  const synonyms = headers.flatMap((header) =>
    header.declaration.tag === "synonym" ? { header, syntax: header.declaration.type } : [],
  );
  const uses = ({ syntax }: (typeof synonyms)[number]): typeof synonyms =>
    synonyms.filter(({ header }) =>
      someSyntax(syntax, (part) => part.tag === "constructor" && !part.promoted && part.name.id === header.name),
    );
  for (const [first, ...others] of stronglyConnected(synonyms, uses)) {
    if (!first) continue;
    const { header, syntax } = first;
    if (others.length > 0 || uses(first).includes(first)) {
      refuse(
        header.span,
        "synonym-cycle",
        `the type synonym \`${ownName(header.name)}\` is defined in terms of itself`,
      );
    }
    refuseWildcards([syntax]);
    const expansion = inScopeOf(cx, header, () => settled(cx, () => checkType(cx, syntax, header.resultKind)));
    defaultKinds(cx, [expansion]);
    cx.env.addType({ ...commonInfo(header), tag: "synonym", expansion: zonk(expansion) });
  }
}

function checkData(cx: Context, header: Header, body: DataBody, { fixities }: TypeAnnotations): TypeInfoOf<"data"> {
  const { name, kind, parameters, resultKind, span } = header;
  if (!sameType(resultKind, TYPE) && resolve(resultKind).tag !== "variable") {
    refuse(span, "kind-mismatch", `the kind of \`${ownName(name)}\` must end in \`Type\``);
  }
  const result: Type = constructorType(name, parameters);
  const shape = { name, kind, parameters, result, isInstance: false };
  const constructors = body.constructors.map((_, index) => checkConstructor(cx, shape, body, index, fixities));
  return {
    ...commonInfo(header),
    tag: "data",
    isNewtype: body.isNewtype,
    constructors,
    roles: [],
    instanceOf: undefined,
  };
}

export function checkTypeGroup(
  cx: Context,
  group: readonly TypeDeclaration[],
  annotations: TypeAnnotations,
): CheckedTypes {
  const headers = inferKinds(cx, group, annotations);
  checkSynonyms(cx, headers);
  const data: CheckedTypes["data"][number][] = [];
  const classes: DeclaredClass[] = [];
  for (const header of headers) {
    const { declaration, scope, name } = header;
    inScopeOf(cx, header, () => {
      if (declaration.tag === "data")
        data.push({ info: checkData(cx, header, declaration, annotations), scope, body: declaration });
      else if (declaration.tag === "class") classes.push(checkClass(cx, header, declaration));
      else if (declaration.tag === "family" && declaration.sort === "type") {
        const equations = declaration.equations?.map((equation) => checkEquation(cx, equation, name));
        const injective = declaration.injective.map((parameter) => positionOf(header, parameter));
        if (injective.length > 0)
          equations?.forEach((equation, index) => {
            checkInjectivity(cx, injective, equation, equations.slice(0, index));
          });
        cx.env.addType({ ...commonInfo(header), tag: "family", equations, injective });
      }
    });
  }
  const withRoles = inferRoles(
    cx,
    data.map(({ info }) => info),
    annotations.roles,
  );
  for (const info of [...withRoles, ...classes.map((declared) => declared.info)]) cx.env.addType(info);
  for (const member of withRoles.flatMap((info) => info.constructors)) cx.env.addConstructor(member);
  for (const declared of classes) defineClassSelectors(cx, declared);
  for (const { constructors } of withRoles) {
    for (const member of constructors) defineBuilder(cx, member);
    defineSelectors(cx, constructors);
  }
  return { data: data.map((declared, index) => ({ ...declared, info: withRoles[index] ?? declared.info })), classes };
}
