// The search for a value that no clause of a match takes.
import { warningAt } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import type { ConstructorInfo } from "../../typecheck/entities.ts";
import { resolve, type Type } from "../../typecheck/type.ts";
import { sameType, somePart, substitute, substitution, variablesOf } from "../../typecheck/type-operations.ts";
import type { Typed, TypedClause } from "../../typecheck/typed.ts";
import type { Context } from "../context.ts";
import { alwaysHolds, matchesTrue } from "../guards.ts";
import { asNumberType, type Range, rangeOf } from "../numbers.ts";
import { arePossible, type Equality, equalitiesIn } from "./possible.ts";
import {
  ANY,
  ANYTHING,
  asArgument,
  constructorExample,
  type Example,
  numberExample,
  type Shape,
  shapeOf,
} from "./shapes.ts";

type Row = readonly Shape[];
type ShapeOf<Tag extends Shape["tag"]> = Extract<Shape, { readonly tag: Tag }>;

/** One example for each column, or nothing if every value is taken. */
type Gap = readonly Example[] | undefined;

/** The problem is NP-hard, and a warning is not worth a slow build. */
const MAX_STEPS = 20_000;

export function checkCoverage(context: Context, match: Extract<Typed, { readonly tag: "match" }>): void {
  const { subjects, clauses, expectTotal, description, span } = match;
  if (!expectTotal || clauses.length === 0) return;
  const search = new GapSearch(context);
  const rowOf = ({ patterns }: TypedClause): Row =>
    patterns.map((pattern, index) => shapeOf(pattern, nth(subjects, index).type, context.declarations));
  const total = clauses.filter((clause) => search.guardsCover(clause));
  const gap = search.find(total.map(rowOf), subjects.length, []);
  if (!gap) return;
  const unguarded = total.length < clauses.length ? search.find(clauses.map(rowOf), subjects.length, []) : gap;
  const shown = unguarded ?? gap;
  const missing = shown.length === 1 ? nth(shown, 0).text : shown.map(asArgument).join(" ");
  const isVague = shown.every((example) => example === ANYTHING);
  const subject = isVague ? "some values" : `\`${missing}\``;
  context.warn(
    warningAt(span, "non-exhaustive-match", `${description} does not cover every value`, {
      label: unguarded ? `no pattern matches ${subject}` : `all guards may fail${isVague ? "" : ` for ${subject}`}`,
      notes: ["for a value that is not covered, the hardware's result is undefined"],
      hint: unguarded ? "add the missing case, or end with a `_` pattern" : "end the guards with `otherwise`",
    }),
  );
}

class GapSearch {
  private steps = 0;

  constructor(private readonly context: Context) {}

  /** Pattern guards on values of one type are taken to be on one value. */
  guardsCover({ bodies }: TypedClause): boolean {
    const { declarations } = this.context;
    const candidates: { readonly type: Type; readonly row: Row }[] = [];
    for (const { guards } of bodies) {
      const tests = guards.flatMap((guard) => (guard.tag === "match" && !alwaysHolds(guard) ? [guard] : []));
      if (tests.some(({ pattern }) => matchesTrue(pattern))) continue;
      const [first, ...others] = tests
        .map(({ pattern, type }) => ({ type, row: [shapeOf(pattern, type, declarations)] }))
        .filter(({ row }) => this.find([row], 1, []));
      if (!first) return true;
      if (others.length === 0) candidates.push(first);
    }
    return candidates.some(({ type }) => {
      const rows = candidates.filter((other) => sameType(other.type, type)).map(({ row }) => row);
      return !this.find(rows, 1, []);
    });
  }

  find(rows: readonly Row[], width: number, learnt: readonly Equality[]): Gap {
    if (++this.steps > MAX_STEPS || rows.some((row) => row.every((shape) => shape === ANY))) return undefined;
    if (rows.length === 0) return this.isPossible(learnt) ? Array.from({ length: width }, () => ANYTHING) : undefined;
    const tests = rows.map((row) => nth(row, 0)).filter((shape) => shape.tag !== "any");
    const [first] = tests;
    if (!first || !tests.every((test) => areComparable(first, test))) {
      const rest = rows.map((row) => row.slice(1));
      return prepend(ANYTHING, this.find(rest, width - 1, learnt));
    }
    if (first.tag === "constructor") return this.amongConstructors(first, rows, width, learnt);
    if (first.tag === "number") return this.amongNumbers(first.type, rows, width, learnt);
    const contents = rows.map(([shape, ...rest]) => [shape?.tag === "wrapper" ? shape.content : ANY, ...rest]);
    const [content, ...rest] = this.find(contents, width, learnt) ?? [];
    return content && [first.name ? constructorExample(first.name, [content]) : ANYTHING, ...rest];
  }

  private isPossible(learnt: readonly Equality[]): boolean {
    const { scope, declarations } = this.context;
    return learnt.length === 0 || arePossible(learnt, equalitiesIn(scope.variableTypes(), declarations));
  }

  private amongConstructors(
    first: ShapeOf<"constructor">,
    rows: readonly Row[],
    width: number,
    learnt: readonly Equality[],
  ): Gap {
    const present = new Map<string, Row[]>();
    const others: Row[] = [];
    for (const row of rows) {
      const head = nth(row, 0);
      if (head.tag === "constructor" && !present.has(head.name)) present.set(head.name, []);
      (head.tag === "constructor" ? present.get(head.name) : others)?.push(row);
    }
    const defaults = defaultRows(others);
    for (const missing of this.context.declarations.siblings(first.name) ?? []) {
      if (present.has(missing.name)) continue;
      const provided = this.providedBy(missing, first.type);
      const gap = this.find(defaults, width - 1, [...learnt, ...provided]);
      const fields = missing.fields.map(() => ANYTHING);
      // If the other rows cover a constructor that teaches nothing, they cover them all.
      if (gap || provided.length === 0) return prepend(constructorExample(missing.name, fields), gap);
    }
    for (const own of present.values()) {
      // The order of the rows does not matter to what they cover.
      const heads = own.map((row) => row[0] as ShapeOf<"constructor">);
      const gap = this.underConstructor(heads, [...own, ...others], width, learnt);
      if (gap) return gap;
    }
    return undefined;
  }

  private underConstructor(
    heads: readonly ShapeOf<"constructor">[],
    rows: readonly Row[],
    width: number,
    learnt: readonly Equality[],
  ): Gap {
    const { name, existentials, evidence, fields } = nth(heads, 0);
    const opened = rows.map((row) => {
      const shape = nth(row, 0);
      return (shape.tag === "constructor" ? shape.fields : fields.map((): Shape => ANY)).concat(row.slice(1));
    });
    const sameExistentials = heads
      .slice(1)
      .flatMap((head) => head.existentials.map((variable, index): Equality => [variable, nth(existentials, index)]));
    const known = [...learnt, ...sameExistentials, ...equalitiesIn(evidence, this.context.declarations)];
    const gap = this.find(opened, width - 1 + fields.length, known);
    return gap && [constructorExample(name, gap.slice(0, fields.length)), ...gap.slice(fields.length)];
  }

  private providedBy({ provided, universals, existentials }: ConstructorInfo, type: Type): Equality[] {
    const resolved = resolve(type);
    if (provided.length === 0 || resolved.tag !== "constructor") return [];
    const fresh = existentials.map((variable) => ({ ...variable, id: this.context.ids.next() }));
    const args = substitution([...universals, ...existentials], [...resolved.args, ...fresh]);
    const evidence = provided.map((constraint) => substitute(constraint, args));
    return equalitiesIn(evidence, this.context.declarations);
  }

  private amongNumbers(type: Type, rows: readonly Row[], width: number, learnt: readonly Equality[]): Gap {
    const present = new Set(rows.flatMap(([shape]) => (shape?.tag === "number" ? [shape.value] : [])));
    const number = asNumberType(type);
    const missing = firstMissing(present, number && rangeOf(number.format));
    // The size may be one that only a family of the user's can tell.
    const mayBeCovered = !number && variablesOf([type]).size === 0 && somePart(type, (part) => part.tag === "family");
    const defaults = defaultRows(rows);
    if (missing !== undefined && !mayBeCovered) {
      return prepend(numberExample(missing, type), this.find(defaults, width - 1, learnt));
    }
    for (const value of present) {
      const taken = rows.filter(([shape]) => shape?.tag !== "number" || shape.value === value);
      const gap = this.find(
        taken.map((row) => row.slice(1)),
        width - 1,
        learnt,
      );
      if (gap) return [numberExample(value, type), ...gap];
    }
    return undefined;
  }
}

/** Tests of different sorts may between them take any value, so a column that mixes them is taken to be covered. */
function areComparable(first: Shape, other: Shape): boolean {
  if (first.tag !== "wrapper" || other.tag !== "wrapper") return first.tag === other.tag;
  return first.name === other.name && (first.name !== undefined || sameType(first.type, other.type));
}

function defaultRows(rows: readonly Row[]): Row[] {
  return rows.filter(([shape]) => shape === ANY).map((row) => row.slice(1));
}

function prepend(example: Example, gap: Gap): Gap {
  return gap && [example, ...gap];
}

function firstMissing(present: ReadonlySet<bigint>, range: Range | undefined): bigint | undefined {
  for (let value = 0n; !range || value <= range.greatest; value++) if (!present.has(value)) return value;
  for (let value = -1n; value >= range.least; value--) if (!present.has(value)) return value;
  return undefined;
}
