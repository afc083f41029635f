// What inference makes of a module: explicitly typed, with evidence passed, but with its patterns still nested.
// Its types may hold unknowns. One that is still unsolved at the end can be any type.
import type { Annotation, Definition } from "../core/program.ts";
import type { CastReason, LiteralValue } from "../core/term.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { ModuleEntities } from "./entities.ts";
import type { Type, TypeVariable } from "./type.ts";

export interface Variable {
  readonly id: number;
  /** Empty for a variable that the compiler made. */
  readonly name: string;
  readonly type: Type;
  readonly span: Span;
}

/** Shared by the constraints of one unification site. The solver makes it "arithmetic" if it defers one of them. */
export interface Justification {
  reason: CastReason;
}

/** A place for what is known only later, such as evidence. It is filled by the time a module has no errors. */
export interface Placeholder {
  readonly tag: "placeholder";
  filled: Typed | undefined;
}

export type Typed =
  | { readonly tag: "local"; readonly variable: Variable }
  /** `coerce` and `unsafeCoerce` always come with all their type arguments, and become casts at this span. */
  | { readonly tag: "global"; readonly name: GlobalName; readonly span: Span }
  /** As in Core: never a newtype's. */
  | { readonly tag: "constructor"; readonly name: GlobalName }
  | { readonly tag: "primitive"; readonly name: string; readonly span: Span }
  | { readonly tag: "literal"; readonly value: LiteralValue; readonly type: Type }
  /** An overloaded integer, which may be negative. It means `general`, which a primitive number type can do without. */
  | {
      readonly tag: "number";
      readonly value: bigint;
      readonly type: Type;
      readonly general: Typed;
      readonly span: Span;
    }
  | { readonly tag: "apply"; readonly fn: Typed; readonly arg: Typed }
  | { readonly tag: "typeApply"; readonly fn: Typed; readonly type: Type }
  | { readonly tag: "lambda"; readonly parameter: Variable; readonly body: Typed }
  | { readonly tag: "typeLambda"; readonly parameter: TypeVariable; readonly body: Typed }
  /** Recursive. */
  | { readonly tag: "let"; readonly bindings: readonly TypedBinding[]; readonly body: Typed }
  /** The first clause that matches and passes a guard gives the result, of `type`. There may be no subject or clause. */
  | {
      readonly tag: "match";
      readonly subjects: readonly { readonly term: Typed; readonly type: Type }[];
      readonly clauses: readonly TypedClause[];
      readonly type: Type;
      /** For messages, such as "the function `f`" or "this `case`". */
      readonly description: string;
      /** Whether to warn of values that no clause takes. */
      readonly expectTotal: boolean;
      readonly span: Span;
    }
  /** To be dropped if the two types end up identical. */
  | {
      readonly tag: "cast";
      readonly term: Typed;
      readonly from: Type;
      readonly to: Type;
      readonly justification: Justification;
      readonly span: Span;
    }
  /** Means `body`, once the claims that the solver deferred are checked. Most often there are none. */
  | { readonly tag: "obligations"; readonly claims: readonly DeferredClaim[]; readonly body: Typed }
  | {
      readonly tag: "failure";
      readonly cause: "match" | "unsupported";
      readonly message: string;
      readonly type: Type;
      readonly span: Span;
    }
  | Placeholder;

export interface DeferredClaim {
  readonly left: Type;
  readonly right: Type;
  readonly span: Span;
}

export interface TypedBinding {
  readonly variable: Variable;
  readonly term: Typed;
}

/** Matched from left to right. What a pattern binds, types and evidence too, is in scope in the views to its right. */
export type TypedPattern =
  | { readonly tag: "wildcard" }
  | { readonly tag: "bind"; readonly variable: Variable; readonly pattern: TypedPattern }
  /** Evaluates the subject with the primitive `seq`. */
  | { readonly tag: "strict"; readonly pattern: TypedPattern; readonly span: Span }
  /** Core's constructor, so evidence comes first among the fields. */
  | {
      readonly tag: "constructor";
      readonly name: GlobalName;
      readonly existentials: readonly TypeVariable[];
      readonly fields: readonly { readonly type: Type; readonly pattern: TypedPattern }[];
      readonly span: Span;
    }
  /** An integer or character. Matches if `test` gives `True` for the subject; a primitive number type can do without. */
  | { readonly tag: "number"; readonly value: bigint; readonly type: Type; readonly test: Typed; readonly span: Span }
  /** Matches `pattern` against `view subject`, of `type`. A pattern synonym is a view too, and is taken to be total. */
  | {
      readonly tag: "view";
      readonly view: Typed;
      readonly type: Type;
      readonly pattern: TypedPattern;
      readonly isSynonym: boolean;
    }
  /** Matches `pattern` against the subject at the type `to`. To be dropped if the two types end up identical. */
  | {
      readonly tag: "cast";
      readonly from: Type;
      readonly to: Type;
      readonly justification: Justification;
      readonly pattern: TypedPattern;
      readonly span: Span;
    };

/** A Boolean guard is a match against `True`. */
export type TypedGuard =
  | { readonly tag: "match"; readonly term: Typed; readonly type: Type; readonly pattern: TypedPattern }
  | { readonly tag: "let"; readonly bindings: readonly TypedBinding[] };

export interface TypedBody {
  readonly guards: readonly TypedGuard[];
  readonly body: Typed;
}

export interface TypedClause {
  /** One for each subject. */
  readonly patterns: readonly TypedPattern[];
  /** Recursive, and in scope in all the bodies. */
  readonly where: readonly TypedBinding[];
  /** If the guards of all of them fail, the next clause is tried. */
  readonly bodies: readonly TypedBody[];
  readonly span: Span;
}

export interface TypedDefinition {
  readonly name: GlobalName;
  readonly type: Type;
  readonly body: Typed;
  readonly role: Definition["role"];
  readonly span: Span;
}

export interface CheckedModule {
  readonly name: string;
  readonly entities: ModuleEntities;
  readonly definitions: readonly TypedDefinition[];
  readonly annotations: readonly Annotation[];
  /** Something was left out for an error, which this module or one of its imports must have reported. */
  readonly incomplete?: boolean;
}
