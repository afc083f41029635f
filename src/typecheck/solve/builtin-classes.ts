// The classes whose evidence the compiler makes.

import { isConstraintTupleName, TypeName } from "../../core/builtin-names.ts";
import { isArithmetic } from "../arithmetic/solver.ts";
import { call, dictionary } from "../build-typed.ts";
import { kindOf, splitApplication, visibleArguments } from "../kinds.ts";
import { constructorType, INTEGER, NAT, resolve, STRING, type Type, type TypeOf } from "../type.ts";
import { hasUnknowns, sameType, variablesOf } from "../type-operations.ts";
import type { Typed } from "../typed.ts";
import { reduceCoercible } from "./coercible.ts";
import { HAS_FIELD, solveField } from "./fields.ts";
import type { Goal } from "./goal.ts";

type Constraint = TypeOf<"constructor">;

/** Whether the goal was solved, or nothing where its class is an ordinary one. */
export function solveBuiltin(goal: Goal, constraint: Constraint): boolean | undefined {
  const solveWith = (fields: readonly Typed[] | undefined): boolean =>
    fields !== undefined && goal.solve(dictionary(constraint, fields), constraint);
  const primitive = (name: string): Typed =>
    call({ tag: "primitive", name, span: goal.wanted.origin.span }, constraint.args);
  if (isConstraintTupleName(constraint.name)) {
    // As written, so that the parts keep their synonyms for messages.
    const written = resolve(goal.wanted.constraint);
    const tuple = written.tag === "constructor" ? written : constraint;
    const parts = tuple.args.map((part) => goal.need(part));
    return goal.solve(dictionary(tuple, parts), tuple);
  }
  const last = constraint.args.at(-1);
  const subject = last && resolve(last);
  if (!subject) return undefined;
  switch (constraint.name) {
    case TypeName.equality: {
      const written = resolve(goal.wanted.constraint);
      const equality = written.tag === "constructor" ? written : constraint;
      goal.needEqual(equality.args[1] as Type, equality.args[2] as Type);
      return goal.solve(dictionary(equality, []), equality);
    }
    case TypeName.coercible:
      return reduceCoercible(goal, constraint.args[1] as Type, subject) && solveWith([]);
    case TypeName.knownNat:
      if (subject.tag === "natural") return solveWith([{ tag: "literal", value: subject.value, type: INTEGER }]);
      return isKnownNat(goal, subject) && solveWith([primitive("natValue")]);
    case TypeName.knownSymbol:
      return subject.tag === "symbol" && solveWith([{ tag: "literal", value: subject.value, type: STRING }]);
    case TypeName.typeable:
      return isTypeable(goal, subject) && solveWith([primitive("typeText")]);
    case HAS_FIELD:
      return solveField(goal, constraint);
    default:
      return undefined;
  }
}

function subjectsOf(goal: Goal, className: string): Type[] {
  return goal.place.givens.of(className).flatMap(({ normal }) => (normal.tag === "constructor" ? normal.args : []));
}

/** Types are passed at run time, so any natural has a value. The rule only keeps signatures honest. */
function isKnownNat(goal: Goal, subject: Type): boolean {
  if (hasUnknowns(subject)) return false;
  if (goal.place.givens.rewriter.arithmetic.isDetermined(subject, subjectsOf(goal, TypeName.knownNat))) return true;
  const variables = [...variablesOf([subject]).values()];
  // What is left unreduced without a variable has no value, as with `0 - 1`.
  if (subject.tag !== "family" || variables.length === 0) return false;
  const isClosed = goal.place.cx.env.typeOfSort("family", subject.name)?.equations !== undefined;
  if (!isArithmetic(subject) && !(isClosed && variables.every(({ kind }) => sameType(kind, NAT)))) return false;
  for (const arg of isArithmetic(subject) ? subject.args : variables)
    goal.need(constructorType(TypeName.knownNat, [arg]));
  return true;
}

function isTypeable(goal: Goal, subject: Type): boolean {
  const { cx, givens } = goal.place;
  if (subject.tag === "natural" || subject.tag === "symbol") return true;
  const known = [...subjectsOf(goal, TypeName.knownNat), ...subjectsOf(goal, TypeName.knownSymbol)];
  if (known.some((type) => givens.rewriter.equal(type, subject))) return true;
  if (isArithmetic(subject)) return isKnownNat(goal, subject);
  const parts =
    subject.tag === "constructor" ? visibleArguments(cx.env, subject.name, subject.args) : splitApplication(subject);
  for (const part of parts ?? []) goal.need(constructorType(TypeName.typeable, [kindOf(cx.env, part), part]));
  return parts !== undefined;
}
