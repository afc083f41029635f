// Turns unsolved constraints into messages.
import { isConstraintTupleName, TypeName } from "../../core/builtin-names.ts";
import { type Diagnostic, errorAt } from "../../support/diagnostic.ts";
import { typesOf, type Unsolved } from "../constraints.ts";
import type { Context } from "../context.ts";
import { TypePrinter } from "../show-type.ts";
import { resolve, type Type } from "../type.ts";
import { hasUnknowns, somePart } from "../type-operations.ts";
import { claimOf } from "./equalities.ts";
import { explainEquality } from "./explain-equality.ts";
import { explainEvidence } from "./explain-evidence.ts";
import { classOf, type GivensCache } from "./givens.ts";
import { candidatesFor } from "./instances.ts";

/** A mismatch often causes missing instances, and either often leaves a type ambiguous. */
const Rank = { custom: 0, mismatch: 1, missing: 2, ambiguous: 3 } as const;

function customMessage(printer: TypePrinter, type: Type): string {
  const message = resolve(type);
  if (message.tag === "symbol") return message.value;
  if (message.tag !== "constructor") return printer.show(message);
  if (message.name.endsWith(".ShowType")) return printer.show(message.args.at(-1) ?? message);
  return message.args.map((part) => customMessage(printer, part)).join(message.name.endsWith(":$$:") ? "\n" : "");
}

function typeErrorIn(types: readonly Type[]): Type | undefined {
  let message: Type | undefined;
  const test = (part: Type): boolean => {
    if (part.tag === "family" && part.name === TypeName.typeError) message = part.args.at(-1);
    return message !== undefined;
  };
  return types.some((type) => somePart(type, test)) ? message : undefined;
}

function judge(cx: Context, cache: GivensCache, unsolved: Unsolved): { rank: number; describe: () => Diagnostic } {
  const { wanted, frame } = unsolved;
  const { rewriter } = cache.at(frame);
  const printer = new TypePrinter(cx.env);
  const normal = typesOf(wanted).map((type) => resolve(rewriter.normalise(type)));
  const custom = typeErrorIn(normal);
  if (custom) {
    const [first = "", ...notes] = customMessage(printer, custom).split("\n");
    const label = `raised by ${wanted.origin.cause}`;
    return {
      rank: Rank.custom,
      describe: () => errorAt(wanted.origin.span, "custom-type-error", first, { label, notes }),
    };
  }
  if (wanted.tag === "equality") {
    const claim = claimOf(rewriter, wanted.left, wanted.right);
    const waiting = normal.some((side) => side.tag === "family" && hasUnknowns(side));
    const ambiguous = waiting && !(claim && rewriter.arithmetic.decide(claim) === "refuted");
    const describe = (): Diagnostic => explainEquality({ cx, printer, rewriter, frame, ambiguous }, wanted);
    return { rank: ambiguous ? Rank.ambiguous : Rank.mismatch, describe };
  }
  const [constraint = wanted.constraint] = normal;
  const className = classOf(constraint);
  const args = constraint.tag === "constructor" ? constraint.args : [];
  const builtIn = className.startsWith("GHC.Types.") && !isConstraintTupleName(className);
  const hopeless =
    className === TypeName.implicitParameter ||
    (!builtIn && className !== "" && candidatesFor(cx.env, className, args).length === 0);
  const ambiguous = hasUnknowns(constraint) && !hopeless;
  const describe = (): Diagnostic => explainEvidence({ cx, printer, rewriter, frame, ambiguous }, wanted);
  return { rank: ambiguous ? Rank.ambiguous : Rank.missing, describe };
}

/** Each unit is one declaration, of which only the most basic faults are told, one for each place. */
export function explain(cx: Context, cache: GivensCache, units: readonly (readonly Unsolved[])[]): void {
  const judged = units.map((unit) => unit.map((unsolved) => judge(cx, cache, unsolved)));
  const definite = cx.failed || judged.some((unit) => unit.some(({ rank }) => rank !== Rank.ambiguous));
  const diagnostics: Diagnostic[] = [];
  for (const unit of judged) {
    const best = Math.min(...unit.map(({ rank }) => rank));
    if (best === Rank.ambiguous && definite) continue;
    const told = new Set<string>();
    const candidates = unit.filter(({ rank }) => rank === best).map(({ describe }) => describe());
    for (const diagnostic of best === Rank.ambiguous ? candidates.slice(0, 1) : candidates) {
      // One mistake on a line tends to upset its neighbours, and one missing constraint every use of it.
      const keys = [String(diagnostic.primary.span.line), ...(best === Rank.missing ? [diagnostic.message] : [])];
      if (!keys.some((key) => told.has(key))) diagnostics.push(diagnostic);
      for (const key of keys) told.add(key);
    }
  }
  diagnostics.sort((a, b) => a.primary.span.line - b.primary.span.line);
  for (const diagnostic of diagnostics) cx.report(diagnostic);
}
