import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Type, TypeBinder } from "./type.ts";

/** Variables are compared by id. Where an id is bound twice, the inner binder hides the outer. */
export interface Binder {
  readonly id: number;
  /** As the source spells it. Empty for a variable that the compiler made. */
  readonly name: string;
  readonly type: Type;
  readonly span: Span;
}

/** Why two types may stand for each other. */
export type CastReason =
  /** They have one representation: a newtype or data family and its content, at any depth. */
  | "newtype"
  /** They are the same type, by given equalities, family equations or proved arithmetic. */
  | "equality"
  /** They are the same type if arithmetic holds that was not proved, and must be checked at each instantiation. */
  | "arithmetic"
  /** The user says so, with `unsafeCoerce`. */
  | "unsafe";

/** An integer within its type's range (the code point for `Char`), a `Double` or `Float`, or a `[Char]`. */
export type LiteralValue = bigint | number | string;

/** Lazy System F. A term is plain data. */
export type Term =
  | { readonly tag: "local"; readonly id: number }
  | { readonly tag: "global"; readonly name: GlobalName; readonly span: Span }
  | { readonly tag: "literal"; readonly value: LiteralValue; readonly type: Type }
  /** A curried function of its type's parameters, then its existentials, then its fields. */
  | { readonly tag: "constructor"; readonly name: GlobalName }
  /** A curried function, by its name in the primitive table. */
  | { readonly tag: "primitive"; readonly name: string; readonly span: Span }
  | { readonly tag: "apply"; readonly fn: Term; readonly args: readonly Term[] }
  | { readonly tag: "typeApply"; readonly fn: Term; readonly types: readonly Type[] }
  | { readonly tag: "lambda"; readonly parameters: readonly Binder[]; readonly body: Term }
  | { readonly tag: "typeLambda"; readonly parameters: readonly TypeBinder[]; readonly body: Term }
  /** Recursive: every binding sees all of them. */
  | { readonly tag: "let"; readonly bindings: readonly Binding[]; readonly body: Term }
  /** The alternatives are distinct, and `fallback` is there unless they cover the subject's type. */
  | {
      readonly tag: "case";
      readonly subject: Term;
      readonly alternatives: readonly Alternative[];
      readonly fallback: Term | undefined;
      readonly type: Type;
      readonly span: Span;
    }
  | {
      readonly tag: "cast";
      readonly term: Term;
      readonly from: Type;
      readonly to: Type;
      readonly reason: CastReason;
      readonly span: Span;
    }
  /** Means `body`, provided that `left` and `right` are one type wherever it is evaluated. */
  | { readonly tag: "obligation"; readonly left: Type; readonly right: Type; readonly body: Term; readonly span: Span }
  /** No value. A match that fails is undefined in hardware; to reach what is unsupported is an error. */
  | {
      readonly tag: "failure";
      readonly cause: "match" | "unsupported";
      readonly message: string;
      readonly type: Type;
      readonly span: Span;
    };

export interface Binding {
  readonly binder: Binder;
  readonly term: Term;
}

export type Alternative =
  | {
      readonly tag: "constructor";
      readonly name: GlobalName;
      readonly existentials: readonly TypeBinder[];
      readonly fields: readonly Binder[];
      readonly body: Term;
    }
  /** Only for a subject of a primitive number type that is not a float. */
  | { readonly tag: "literal"; readonly value: bigint; readonly body: Term };

export type TermOf<Tag extends Term["tag"]> = Extract<Term, { readonly tag: Tag }>;
