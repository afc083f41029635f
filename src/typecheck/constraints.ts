// What inference leaves for the solver: wanted constraints, in a tree of scopes that each assume some.
import type { Span } from "../support/span.ts";
import type { Type, TypeVariable, Unknown } from "./type.ts";
import type { DeferredClaim, Justification, Placeholder, Typed, Variable } from "./typed.ts";

export interface Mismatch {
  readonly sort: "expression" | "pattern" | "kind";
  readonly actual: Type;
  readonly expected: Type;
}

/** Why a constraint is wanted, and where arithmetic that cannot be proved is recorded for later. */
export interface Origin {
  readonly span: Span;
  /** Reads after "needed by", as in "this use of `register`". */
  readonly cause: string;
  readonly mismatch?: Mismatch;
  readonly justification?: Justification;
  readonly claims?: DeferredClaim[];
}

interface WantedBase {
  readonly origin: Origin;
  /** The constraint that was reduced to this one. */
  readonly parent: WantedEvidence | undefined;
  /** Once it is stuck: another try is of no use until one of these is solved. */
  blockers?: readonly Unknown[];
}

export interface WantedEquality extends WantedBase {
  readonly tag: "equality";
  readonly left: Type;
  readonly right: Type;
}

export interface WantedEvidence extends WantedBase {
  readonly tag: "evidence";
  readonly constraint: Type;
  readonly hole: Placeholder;
  readonly depth: number;
  /** The constraint as it was when an instance solved it. */
  solvedAs?: Type;
  /** Names its evidence, where that is defined in terms of itself. */
  self?: Variable;
}

export type Wanted = WantedEquality | WantedEvidence;

export interface Given {
  readonly constraint: Type;
  readonly evidence: Typed;
}

/** A scope of rigid variables and given constraints: a signature, or a match on a constructor that has some. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly level: number;
  /** An unknown from further out than this is not solved here, since a given equality may offer another solution. */
  touchableFrom: number;
  readonly sort: "signature" | "pattern" | "inference";
  /** As in "the signature of `f`". */
  readonly description: string;
  readonly span: Span | undefined;
  readonly variables: TypeVariable[];
  readonly givens: Given[];
  wanted: Wanted[];
  children: Frame[];
}

export function childFrame(
  parent: Frame | undefined,
  sort: Frame["sort"],
  description: string,
  span: Span | undefined,
): Frame {
  const frame: Frame = {
    parent,
    level: parent ? parent.level + 1 : 0,
    touchableFrom: parent?.touchableFrom ?? 0,
    sort,
    description,
    span,
    variables: [],
    givens: [],
    wanted: [],
    children: [],
  };
  parent?.children.push(frame);
  return frame;
}

export function wantedEvidence(constraint: Type, origin: Origin, parent?: WantedEvidence): WantedEvidence {
  const hole: Placeholder = { tag: "placeholder", filled: undefined };
  return { tag: "evidence", constraint, hole, origin, parent, depth: parent ? parent.depth + 1 : 0 };
}

export function isSolved(frame: Frame): boolean {
  return frame.wanted.length === 0 && frame.children.every(isSolved);
}

export interface Unsolved {
  readonly wanted: Wanted;
  readonly frame: Frame;
}

export function unsolvedIn(frame: Frame, found: Unsolved[] = []): Unsolved[] {
  for (const wanted of frame.wanted) found.push({ wanted, frame });
  for (const child of frame.children) unsolvedIn(child, found);
  return found;
}

export function typesOf(wanted: Wanted): readonly Type[] {
  return wanted.tag === "equality" ? [wanted.left, wanted.right] : [wanted.constraint];
}
