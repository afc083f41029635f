// Synthesis attributes. They are written with the synonym `Annotate`, so they must be read before synonyms are lost.
// An unknown is never looked through: a type that was only inferred says nothing about this signal.
import { ConstructorName, demote, isTupleName, promote, TypeName } from "../core/builtin-names.ts";
import type { PortAttributes } from "../core/program.ts";
import type { Term } from "../core/term.ts";
import { globalName, moduleOf } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { evaluate } from "../typecheck/arithmetic/evaluate.ts";
import { resolve, STRING, type Type } from "../typecheck/type.ts";
import type { TypeLowering } from "./types.ts";

type Attribute = PortAttributes["attributes"][number];

const HOME = "Clash.Annotations.SynthesisAttributes";
const ANNOTATE = globalName(HOME, "Annotate");
const ATTRIBUTE_CALL = globalName(HOME, "attribute#");

export function portAttributesOf(signature: Type): PortAttributes[] {
  const found: PortAttributes[] = [];
  const visit = (type: Type, port: number, path: readonly number[]): void => {
    const { attributes, bare } = peel(type);
    if (attributes.length > 0) found.push({ port, path, attributes });
    if (bare.tag !== "constructor" || !isTupleName(bare.name)) return;
    for (const [position, element] of bare.args.entries()) visit(element, port, [...path, position]);
  };
  const follow = (type: Type, port: number): void => {
    const { bare } = peel(type);
    const [parameter, result] = bare.tag === "constructor" && bare.name === TypeName.function ? bare.args : [];
    if (bare.tag === "forall") follow(bare.body, port);
    else if (bare.tag === "qualified") follow(bare.body, port + 1);
    else visit(parameter ?? type, port, []);
    if (result) follow(result, port + 1);
  };
  follow(signature, 0);
  return found;
}

/** The term of a binding, marked with the attributes that its signature gives. */
export function withAttributes(term: Term, { type, span }: { type: Type; span: Span }, types: TypeLowering): Term {
  return peel(type).attributes.reduce((inner, { name, value }): Term => {
    const texts = [name, sortOf(value), String(value ?? "")];
    const args = texts.map((text): Term => ({ tag: "literal", value: text, type: types.lower(STRING) }));
    const fn: Term = {
      tag: "typeApply",
      fn: { tag: "global", name: ATTRIBUTE_CALL, span },
      types: [types.lower(type)],
    };
    return { tag: "apply", fn, args: [...args, inner] };
  }, term);
}

function sortOf(value: Attribute["value"]): string {
  if (value === undefined) return "flag";
  return typeof value === "string" ? "string" : typeof value === "bigint" ? "integer" : "bool";
}

/** The attributes around a type, and what is left under them, its synonyms and `Signal`. */
function peel(type: Type): { readonly attributes: readonly Attribute[]; readonly bare: Type } {
  const isSignal = type.tag === "constructor" && type.name === TypeName.signal;
  const inner = type.tag === "alias" ? type.expansion : isSignal ? type.args[1] : undefined;
  if (!inner) return { attributes: [], bare: type };
  const peeled = peel(inner);
  const written = type.tag === "alias" && type.name === ANNOTATE ? type.args.at(-1) : undefined;
  return written ? { ...peeled, attributes: [...peeled.attributes, ...readAttributes(written)] } : peeled;
}

/** One promoted `Attr`, or a promoted list of them. */
function readAttributes(type: Type): Attribute[] {
  const resolved = resolve(type);
  if (resolved.tag !== "constructor") return [];
  if (resolved.name === promote(ConstructorName.listCons)) return resolved.args.slice(-2).flatMap(readAttributes);
  // From Clash 1.8 on, the kind of the name comes first.
  const args = resolved.args.map(resolve);
  const [name, value] = args.slice(args.findIndex(({ tag }) => tag === "symbol"));
  if (moduleOf(demote(resolved.name) ?? "") !== HOME || name?.tag !== "symbol") return [];
  if (value?.tag === "constructor") return [{ name: name.value, value: value.name === promote(ConstructorName.true) }];
  return [{ name: name.value, value: value?.tag === "symbol" ? value.value : value && evaluate(value) }];
}
