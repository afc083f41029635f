// The wording of what the ground lint finds. Claims are given as the source writes them, and then with their values.
import { FamilyName } from "../core/builtin-families.ts";
import { isConstraintTupleName, TypeName } from "../core/builtin-names.ts";
import type { GroundType, GroundTypes, TypeScope } from "../core/ground-types.ts";
import { showType } from "../core/print-type.ts";
import type { DataConstructor } from "../core/program.ts";
import type { Type } from "../core/type.ts";
import { freeVariables } from "../core/type-operations.ts";
import { type Diagnostic, errorAt, type Label } from "../support/diagnostic.ts";
import { nth } from "../support/invariant.ts";
import { ownName } from "../support/names.ts";
import { isLibrarySpan, type Span } from "../support/span.ts";
import { differs, type Fault, NO_EVIDENCE } from "./ground.ts";

/** A place in the source at one instantiation. */
export interface Instantiation {
  readonly types: GroundTypes;
  readonly scope: TypeScope;
  readonly span: Span;
  /** The match that consumes the value, and the calls that lead here from the top entity. */
  readonly related: readonly Label[];
}

export interface Coercion extends Instantiation {
  readonly from: Type;
  readonly to: Type;
}

type Equation = readonly [left: Type, right: Type];

const written = ({ types }: Instantiation, type: Type): string => showType(type, types.program);
const ground = (at: Instantiation, type: GroundType): string => written(at, at.types.toType(type));

/** The type and all within it, but for what a `forall` hides. */
export function partsOfType(type: Type): Type[] {
  if (type.tag === "apply") return [type, ...partsOfType(type.fn), ...partsOfType(type.arg)];
  return type.tag === "constructor" || type.tag === "family" ? [type, ...type.args.flatMap(partsOfType)] : [type];
}

/** " for n = 1, w = 8", or nothing for closed types. */
function valuesIn(at: Instantiation, types: readonly Type[]): string {
  const values = types.flatMap(partsOfType).flatMap((part) => {
    const value = part.tag === "variable" && at.scope.lookupType(part.id);
    return value && value.tag !== "variable" ? [`${part.name} = ${ground(at, value)}`] : [];
  });
  return values.length > 0 ? ` for ${[...new Set(values)].join(", ")}` : "";
}

/** `a <= b` is the equation `(a <=? b) ~ True`. */
function showEquation([left, right]: Equation, show: (side: Type) => string): string {
  const isTrue = right.tag === "constructor" && ownName(right.name.slice(1)) === "True";
  if (isTrue && left.tag === "family" && left.name === FamilyName.atMost) return left.args.map(show).join(" <= ");
  return `${show(left)} ~ ${show(right)}`;
}

/** "`n <= 2 ^ w` is false for n = 320, w = 8: it comes to `320 <= 256`" */
function refute(at: Instantiation, equation: Equation): string {
  const source = showEquation(equation, (side) => written(at, side));
  const reduced = showEquation(equation, (side) => ground(at, at.types.evaluate(side, at.scope)));
  return `\`${source}\` is false${valuesIn(at, equation)}${reduced === source ? "" : `: it comes to \`${reduced}\``}`;
}

function isFalse({ types, scope }: Instantiation, [left, right]: Equation): boolean {
  return differs(types.evaluate(left, scope), types.evaluate(right, scope));
}

/** The smallest parts of two types that differ, as in the lengths of two vectors. */
function innermost(at: Instantiation, [left, right]: Equation): Equation {
  if (left.tag !== "constructor" || right.tag !== "constructor" || left.name !== right.name) return [left, right];
  const pairs = left.args.map((arg, index): Equation => [arg, right.args[index] ?? arg]);
  const differing = pairs.find((pair) => isFalse(at, pair));
  return differing ? innermost(at, differing) : [left, right];
}

export function falseArithmetic(at: Instantiation, left: Type, right: Type): Diagnostic {
  const message = `this needs arithmetic that does not hold: ${refute(at, innermost(at, [left, right]))}`;
  return errorAt(at.span, "false-arithmetic", message, {
    related: at.related,
    hint: "change the sizes, or state the constraint in the signature so that each caller is held to it",
  });
}

/** The equations that a type states: its equalities, and the two sides of a witness such as `:~:`. */
function equationsIn(type: Type): Equation[] {
  return partsOfType(type).flatMap((part): Equation[] => {
    if (part.tag !== "constructor" || part.args.length < 2 || !/^(~|:~~?:)$/.test(ownName(part.name))) return [];
    return [[nth(part.args, part.args.length - 2), nth(part.args, part.args.length - 1)]];
  });
}

export function falseClaim(coercion: Coercion, claim: GroundType): Diagnostic {
  const { to, span, related } = coercion;
  const equation = equationsIn(to).findLast((each) => isFalse(coercion, each));
  const refutation = equation
    ? refute(coercion, equation)
    : `\`${written(coercion, to)}\` needs \`${ground(coercion, claim)}\`${valuesIn(coercion, [to])}`;
  return errorAt(span, "coerce-false-claim", `\`unsafeCoerce\` vouches for a false claim: ${refutation}`, {
    label: "claimed here",
    related,
    hint: "change the sizes, or give the lemma the premise that it lacks",
  });
}

function describeEvidence(at: Instantiation, type: GroundType): string {
  if (type.is(NO_EVIDENCE)) return "the empty constraint `()`";
  if (type.is(TypeName.equality)) return "an equality or inequality";
  if (isConstraintTupleName(type.name)) return `a tuple of ${type.args.length} constraints`;
  return `\`${ground(at, type)}\``;
}

function describeCoercion(coercion: Coercion): string {
  return `this coerces \`${written(coercion, coercion.from)}\` to \`${written(coercion, coercion.to)}\``;
}

export function misshapenEvidence(
  coercion: Coercion,
  from: GroundType,
  to: GroundType,
  severity: Diagnostic["severity"],
): Diagnostic {
  const claim = written(coercion, coercion.to);
  const shapes = `${describeEvidence(coercion, from)} stands where ${describeEvidence(coercion, to)} should`;
  const isOpen = freeVariables(coercion.to).size > 0;
  const finding = errorAt(
    coercion.span,
    "coerce-evidence-shape",
    `the evidence for \`${claim}\` has the wrong shape: ${shapes}`,
    {
      label: describeCoercion(coercion),
      related: coercion.related,
      notes: [
        `a build makes the evidence anew, and checks the claim${isOpen ? " at each size that the design uses" : ""}`,
      ],
      hint: "delete the coercion, as tsclash checks such arithmetic itself, or coerce evidence of the same shape, such as `Dict :: Dict (0 <= 0)` for one inequality",
    },
  );
  return { ...finding, severity };
}

function fieldCount({ fields, evidenceCount }: DataConstructor): string {
  const count = fields.length - evidenceCount;
  return `${count} field${count === 1 ? "" : "s"}`;
}

function explainFault(coercion: Coercion, fault: Fault): readonly [code: string, message: string, hint: string] {
  const [from, to] = [`\`${ground(coercion, fault.from)}\``, `\`${ground(coercion, fault.to)}\``];
  switch (fault.reason) {
    case "methods":
      return [
        "coerce-missing-methods",
        `a dictionary for ${to} is made from ${describeEvidence(coercion, fault.from)}, which lacks its methods`,
        `ask for ${to} in the signature, or give the type an instance`,
      ];
    case "constructor":
      return [
        "coerce-missing-constructor",
        `the constructor \`${ownName(fault.variant.name)}\` of ${from} has no counterpart in ${to}`,
        "constructors match by position, so convert with a `case` that says what becomes of each one",
      ];
    case "fields": {
      const [source, target] = [fault.variant, fault.target].map(
        (one) => `\`${ownName(one.name)}\` has ${fieldCount(one)}`,
      );
      return [
        "coerce-field-count",
        `${from} does not line up with ${to}: ${source}, but ${target}`,
        "build the result field by field",
      ];
    }
    case "representation":
      return [
        "coerce-mismatch",
        `a value of the type ${from} is used as ${to}, which has another representation`,
        "convert with `resize`, `fromIntegral` or `bitCoerce`",
      ];
  }
}

export function unsoundCoercion(coercion: Coercion, fault: Fault): Diagnostic {
  const [code, message, hint] = explainFault(coercion, fault);
  const declared = coercion.types.declaration(fault.to)?.span;
  const isShown = declared && !isLibrarySpan(declared) && fault.reason !== "representation";
  const related = [...coercion.related, ...(isShown ? [{ span: declared, label: "the target is declared here" }] : [])];
  return errorAt(coercion.span, code, message, { label: describeCoercion(coercion), related, hint });
}
