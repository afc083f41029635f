// The kind and the parameters of a declared type, before its body is checked.
import { idOf } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { TypeDeclaration, TypeSyntax, TypeVariableBinder } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { TypeInfo } from "../entities.ts";
import { TypePrinter } from "../show-type.ts";
import { settled } from "../solve/conclude.ts";
import { CONSTRAINT, functionType, resolve, splitFunction, TYPE, type Type, type TypeVariable } from "../type.ts";
import { variablesOf, zonk } from "../type-operations.ts";
import { bindVariables, checkType, equateKinds, unknownKind } from "../types/check-type.ts";
import { bindImplicit, bindToUnknowns, closeOver, generaliseKinds, unboundIn } from "../types/quantify.ts";
import { keyOf, kindsOf, outermostKind } from "../types/syntax-walk.ts";

export interface Header {
  readonly declaration: TypeDeclaration;
  readonly name: GlobalName;
  readonly kind: Type;
  readonly parameters: readonly TypeVariable[];
  readonly hiddenCount: number;
  readonly resultKind: Type;
  readonly scope: ReadonlyMap<string, Type>;
  readonly span: Span;
}

export function commonInfo({ name, kind, parameters, hiddenCount, span }: Header): Omit<TypeInfo, "tag"> {
  return { name, kind, parameters, hiddenCount, span };
}

/** Makes the name usable in types. What its body says comes later. */
export function announce(cx: Context, header: Header): void {
  const { declaration } = header;
  const common = commonInfo(header);
  if (declaration.tag === "class") {
    cx.env.addType({ ...common, tag: "class", superclasses: [], methods: [], dependencies: [], families: [] });
  } else if (declaration.tag !== "family") {
    cx.env.addType({ ...common, tag: "data", isNewtype: false, constructors: [], roles: [], instanceOf: undefined });
  } else if (declaration.sort === "data") cx.env.addType({ ...common, tag: "dataFamily" });
  else cx.env.addType({ ...common, tag: "family", equations: declaration.equations && [], injective: [] });
}

function isOpenFamily(declaration: TypeDeclaration): boolean {
  return declaration.tag === "family" && declaration.equations === undefined;
}

/** Whether the head alone decides the kind, which the body may then use at other kinds than its own. */
export function isComplete(declaration: TypeDeclaration): boolean {
  if (isOpenFamily(declaration)) return true;
  if (declaration.tag === "synonym" || !declaration.parameters.every((parameter) => parameter.kind)) return false;
  return declaration.tag !== "family" || declaration.resultKind !== undefined;
}

/** The kinds whose variables a declaration binds without naming them as parameters. */
function kindsInHead(declaration: TypeDeclaration): TypeSyntax[] {
  const { parameters, resultKind } = declaration;
  const outermost = declaration.tag === "synonym" ? outermostKind(declaration.type) : [];
  return [...kindsOf(parameters), ...(resultKind ? [resultKind] : []), ...outermost];
}

export function kindOver(parameters: readonly TypeVariable[], result: Type): Type {
  return parameters.reduceRight<Type>(
    (rest, binder) =>
      variablesOf([rest]).has(binder.id)
        ? { tag: "forall", binder, visibility: "required", body: rest }
        : functionType(binder.kind, rest),
    result,
  );
}

function bindParameter(
  cx: Context,
  binder: TypeVariableBinder,
  defaultKind: Type | undefined,
  shared: boolean,
): TypeVariable {
  const existing = shared ? cx.typeScope.get(keyOf(binder.name)) : undefined;
  const variable = existing && resolve(existing);
  if (variable?.tag !== "variable") return bindVariables(cx, [binder], defaultKind)[0] as TypeVariable;
  if (binder.kind) equateKinds(cx, checkType(cx, binder.kind, TYPE), variable.kind, binder.name.span);
  return variable;
}

/** A header whose kinds may hold unknowns. An associated family shares the variables of its class's `scope`. */
export function openHeader(
  cx: Context,
  declaration: TypeDeclaration,
  scope: ReadonlyMap<string, Type> = new Map(),
): Header {
  return cx.scoped(() => {
    cx.typeScope = scope;
    const { parameters: binders, resultKind: written, name } = declaration;
    bindVariables(cx, declaration.abstractions?.map((abstraction) => abstraction.written) ?? []);
    bindImplicit(cx, kindsInHead(declaration), binders);
    const defaultKind = isOpenFamily(declaration) ? TYPE : undefined;
    const parameters = binders.map((binder) => bindParameter(cx, binder, defaultKind, scope.has(keyOf(binder.name))));
    const plain = declaration.tag === "class" ? CONSTRAINT : declaration.tag === "data" ? TYPE : defaultKind;
    const resultKind = written ? checkType(cx, written, TYPE) : (plain ?? unknownKind(cx));
    const kind = kindOver(parameters, resultKind);
    return {
      declaration,
      name: idOf(name),
      kind,
      parameters,
      hiddenCount: 0,
      resultKind,
      scope: cx.typeScope,
      span: name.span,
    };
  });
}

/** Parameters for the arrows and quantifiers of a kind that the head does not name. */
export function saturate(cx: Context, kind: Type): { readonly extra: TypeVariable[]; readonly result: Type } {
  const extra: TypeVariable[] = [];
  let result = kind;
  for (;;) {
    const outer = resolve(result);
    const parts = splitFunction(outer);
    if (outer.tag !== "forall" && !parts) return { extra, result };
    extra.push(
      outer.tag === "forall" ? outer.binder : cx.rigid(`t${extra.length + 1}`, (parts as readonly [Type, Type])[0]),
    );
    result = outer.tag === "forall" ? outer.body : (parts as readonly [Type, Type])[1];
  }
}

function finish(cx: Context, header: Header): Header {
  const { extra, result } =
    header.declaration.tag === "data" ? saturate(cx, header.resultKind) : { extra: [], result: header.resultKind };
  const parameters = [...header.parameters, ...extra].map((parameter) => zonk(parameter) as TypeVariable);
  const kind = zonk(header.kind);
  let hiddenCount = 0;
  for (
    let outer = resolve(kind);
    outer.tag === "forall" && outer.visibility !== "required";
    outer = resolve(outer.body)
  )
    hiddenCount++;
  return {
    ...header,
    kind,
    parameters,
    hiddenCount: Math.min(hiddenCount, parameters.length),
    resultKind: zonk(result),
  };
}

/** Once inference is over: the kinds' variables become the first parameters. */
export function closeHeaders(cx: Context, headers: readonly Header[]): Header[] {
  const generalised = generaliseKinds(
    cx,
    headers.flatMap(({ parameters, resultKind }) => [...parameters, resultKind]),
  );
  const inferred = new Set(generalised.map(({ id }) => id));
  return headers.map((header) => {
    const { parameters, resultKind } = header;
    const mentioned = [...variablesOf([...parameters, resultKind]).values()];
    const others = mentioned.filter(({ id }) => !parameters.some((parameter) => parameter.id === id));
    const hidden = [...variablesOf([...others.filter(({ id }) => inferred.has(id)), ...others]).values()]
      .filter(({ id }) => others.some((other) => other.id === id))
      .map((variable) => zonk(variable) as TypeVariable);
    const kind = closeOver({ variables: hidden, inferred }, kindOver(parameters, resultKind));
    return finish(cx, { ...header, kind, parameters: [...hidden, ...parameters] });
  });
}

function nameParameter(cx: Context, { name, kind }: TypeVariableBinder, parameter: TypeVariable): void {
  if (kind) equateKinds(cx, checkType(cx, kind, TYPE), parameter.kind, name.span);
  cx.bindTypes([[keyOf(name), parameter]]);
}

/** The header of a declaration that has a standalone kind signature. */
export function signedHeader(cx: Context, declaration: TypeDeclaration, kind: Type): Header {
  const { name, parameters: binders, resultKind: written } = declaration;
  const header = settled(cx, (): Header => {
    const names = unboundIn(cx, kindsInHead(declaration));
    bindToUnknowns(
      cx,
      names.filter((free) => !binders.some((binder) => keyOf(binder.name) === keyOf(free))),
    );
    const parameters: TypeVariable[] = [];
    let rest = kind;
    const takeHidden = (position: number): void => {
      const named = (declaration.abstractions ?? []).filter((abstraction) => abstraction.position === position);
      for (
        let outer = resolve(rest);
        outer.tag === "forall" && outer.visibility !== "required";
        outer = resolve(rest)
      ) {
        parameters.push(outer.binder);
        rest = outer.body;
        const binder = outer.visibility === "specified" ? named.shift()?.written : undefined;
        if (binder) nameParameter(cx, binder, outer.binder);
      }
      const [extra] = named;
      if (extra)
        refuse(extra.written.name.span, "kind-mismatch", "the kind has no variable left for this `@` parameter");
    };
    for (const [position, binder] of binders.entries()) {
      takeHidden(position);
      const outer = resolve(rest);
      const parts = splitFunction(outer);
      const parameter = outer.tag === "forall" ? outer.binder : parts && cx.rigid(binder.name.text, parts[0]);
      if (!parameter) {
        refuse(
          binder.name.span,
          "kind-mismatch",
          `the kind ${new TypePrinter(cx.env).quote(kind)} has no room for this parameter`,
        );
      }
      rest = outer.tag === "forall" ? outer.body : (parts?.[1] ?? rest);
      parameters.push(parameter);
      nameParameter(cx, binder, parameter);
    }
    if (written?.tag !== "forall") takeHidden(binders.length);
    if (written) equateKinds(cx, checkType(cx, written, TYPE), rest, written.span);
    if (declaration.tag === "class") equateKinds(cx, CONSTRAINT, rest, name.span);
    return {
      declaration,
      name: idOf(name),
      kind,
      parameters,
      hiddenCount: 0,
      resultKind: rest,
      scope: cx.typeScope,
      span: name.span,
    };
  });
  return finish(cx, header);
}
