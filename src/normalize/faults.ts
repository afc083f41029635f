// The wording of the faults that only hardware has.
import type { GroundType } from "../core/ground-types.ts";
import type { Shape } from "../core/normal-form.ts";
import { showType } from "../core/print-type.ts";
import { type Diagnostic, errorAt, type Label, Refusal, refuse, warningAt } from "../support/diagnostic.ts";
import { isLibrarySpan } from "../support/span.ts";
import type { Evaluator } from "./evaluator.ts";
import { RAISE_LIMITS } from "./limits.ts";
import { holdsInteger, type Shapeless } from "./shapes.ts";
import { calleeName, chainOf, mostRepeated } from "./site.ts";
import type { Thunk } from "./value.ts";

const MAX_LOOP_LABELS = 8;
/** How many of the waiting thunks are searched for the function that recurs. */
const RECURSION_SAMPLE = 2000;

export function showGround({ types, program }: Evaluator, type: GroundType): string {
  return showType(types.toType(type), program);
}

export function tooLarge(evaluator: Evaluator, what: string, limit: number): never {
  return evaluator.fault("design-too-large", `this design is too large to build: it needs ${what}`, {
    notes: [`the limit is ${limit}, and ${RAISE_LIMITS}`],
    hint: "keep large amounts of data in a `blockRam`, and share one unit over several cycles",
  });
}

export function requireWidthInLimit(evaluator: Evaluator, type: GroundType, width: number): void {
  const limit = evaluator.limits.width;
  if (width <= limit) return;
  const count = Number.isSafeInteger(width) ? width : "countless";
  tooLarge(evaluator, `${count} bits for \`${showGround(evaluator, type)}\``, limit);
}

/** `span` is where the number lost its bound. */
export function unboundedInteger(evaluator: Evaluator, span = evaluator.here()): never {
  const use = evaluator.here();
  const message = `this \`Integer\` is on a wire and could need more than ${evaluator.limits.integerWidth} bits`;
  return refuse(span, "unbounded-integer", message, {
    related: [
      ...(use === span ? [] : [{ span: use, label: "all of its bits matter here" }]),
      ...evaluator.chain([span, use]),
    ],
    notes: [RAISE_LIMITS],
    hint: "convert it to `Signed n` or `Unsigned n` first, or give the distance of a shift a narrow type",
  });
}

export function notConstant(evaluator: Evaluator, what: string): never {
  return evaluator.fault("not-constant", `${what} must be known at compile time, but depends on a wire`);
}

/** `cycle` starts with the thunk that needs itself, and each needs the next. */
export function combinationalLoop(evaluator: Evaluator, cycle: readonly Thunk[]): Diagnostic {
  const binders = [...new Set(cycle.flatMap((thunk) => thunk.binder ?? []))];
  const [first, ...others] = binders;
  const hint = "put a `register` on the feedback path, to use the previous cycle's value";
  if (!first) {
    const use = evaluator.here();
    const message = "combinational loop: this value depends on itself within one clock cycle";
    return errorAt(use, "combinational-loop", message, { related: evaluator.chain([use]), hint });
  }
  const shown = others.slice(0, MAX_LOOP_LABELS);
  const related: Label[] = shown.map(({ name, span }) => ({ span, label: `the loop goes through \`${name}\`` }));
  const path = [first, ...shown].map(({ name }) => name);
  if (others.length > shown.length) path.push(`(${others.length - shown.length} more)`);
  const message = `combinational loop: \`${first.name}\` depends on itself within one clock cycle`;
  return errorAt(first.span, "combinational-loop", message, {
    label: "its value is needed to compute it",
    related,
    notes: others.length > 0 ? [`each needs the next: ${[...path, first.name].join(" -> ")}`] : [],
    hint,
  });
}

/** `spent` completes "gave up after". */
export function unboundedRecursion(
  evaluator: Evaluator,
  waiting: readonly Thunk[],
  spent: string,
  isOnWires: boolean,
): never {
  const site = mostRepeated([evaluator.site, ...waiting.slice(-RECURSION_SAMPLE).map((thunk) => thunk.site)]);
  const name = site && calleeName(site);
  const subject = name ? `the recursion of \`${name}\`` : "this recursion";
  const span = site?.span ?? evaluator.here();
  const message = isOnWires
    ? `${subject} cannot be unrolled: how deep it goes depends on a value that is not known at compile time`
    : `${subject} does not end at compile time`;
  throw new Refusal(
    errorAt(span, "unbounded-recursion", message, {
      label: name ? "this call keeps coming back" : "",
      related: site ? chainOf(site, [span]) : evaluator.chain([span]),
      notes: [`the compiler gave up after ${spent}; ${RAISE_LIMITS}`],
      hint: isOnWires
        ? "bound the depth by a constant or a type, or take one step in each clock cycle with `mealy`"
        : "check that every call comes closer to a base case",
    }),
  );
}

function explain(evaluator: Evaluator, type: GroundType, { reason, culprit }: Shapeless): string {
  const subject = culprit === type ? "it" : `\`${showGround(evaluator, culprit)}\``;
  switch (reason) {
    case "function":
      return `${subject} is a function`;
    case "recursive":
      return `${subject} is recursive, so no width holds all of its values`;
    case "existential":
      return `${subject} hides a type, so its width is not fixed`;
    case "undetermined":
      return `${subject} does not reduce to a known type or size`;
  }
}

/** The shape of what a port, register or memory holds. `holder` names that, as in "this register". */
export function requireShape(evaluator: Evaluator, type: GroundType, holder: string, span = evaluator.here()): Shape {
  const shape = evaluator.shapes.find(type);
  if (shape.tag === "shapeless") {
    const declared = evaluator.types.declaration(shape.culprit)?.span;
    const declaration = declared && !isLibrarySpan(declared) ? [{ span: declared, label: "declared here" }] : [];
    const message = `${holder} has the type \`${showGround(evaluator, type)}\`, which has no bit representation`;
    throw new Refusal(
      errorAt(span, "no-bit-representation", `${message}: ${explain(evaluator, type, shape)}`, {
        related: [...declaration, ...evaluator.chain([span])],
        hint:
          shape.reason === "function"
            ? "pass data that says what to do, and choose the function from it with a `case`"
            : "use a type of a fixed size, such as a `Vec` with a count of the elements in use",
      }),
    );
  }
  requireWidthInLimit(evaluator, type, shape.width);
  if (holdsInteger(shape)) {
    evaluator.report(
      warningAt(span, "integer-width", `${holder} holds an \`Integer\` or \`Natural\`, which is cut to 64 bits`, {
        hint: "use `Signed n` or `Unsigned n` to choose the width",
      }),
    );
  }
  return shape;
}
