// What the type checker records about a module for the modules that import it. All is plain data without unknowns.
import type { Candidate } from "../core/program.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Fixity, Overlap, Role } from "../syntax/tree.ts";
import type { Type, TypeVariable } from "./type.ts";

export interface ValueInfo {
  readonly name: GlobalName;
  readonly type: Type;
  /** For a record field, the constructors that have it, or the one pattern synonym. Otherwise empty. */
  readonly fieldOf: readonly GlobalName[];
  readonly span: Span;
}

export interface FieldInfo {
  readonly label: { readonly name: GlobalName; readonly text: string } | undefined;
  readonly type: Type;
  readonly strict: boolean;
}

/** A data constructor or a pattern synonym. To match it is to match `result` and to learn `provided`. */
export interface ConstructorInfo {
  readonly name: GlobalName;
  readonly sort: "data" | "newtype" | "patternSynonym";
  /** The declaration that has it: for a data instance its representation, and for a synonym its matcher's result. */
  readonly typeName: GlobalName;
  readonly index: number;
  /** The parameters of `typeName`. */
  readonly universals: readonly TypeVariable[];
  readonly existentials: readonly TypeVariable[];
  /** What a pattern synonym needs in order to match. */
  readonly required: readonly Type[];
  /** A GADT's equalities, then the context as written. */
  readonly provided: readonly Type[];
  readonly fields: readonly FieldInfo[];
  /** In terms of `universals` alone. */
  readonly result: Type;
  /** Its type in an expression, as the user declared it. */
  readonly signature: Type;
  /** How an expression reaches it: as Core's constructor, through a definition that wraps it, or not at all. */
  readonly builder: "direct" | "wrapped" | "none";
  readonly notation: "prefix" | "infix" | "record";
  readonly fixity: Fixity | undefined;
  readonly span: Span;
}

/** `family patterns = result`, for all `parameters`. */
export interface EquationInfo {
  readonly family: GlobalName;
  readonly parameters: readonly TypeVariable[];
  readonly patterns: readonly Type[];
  readonly result: Type;
  readonly span: Span;
}

/** Its types mention the class's parameters freely. */
export interface MethodInfo {
  readonly name: GlobalName;
  readonly type: Type;
  /** The type of its default, which a default signature may make narrower. Nothing where it has no default. */
  readonly defaultType: Type | undefined;
}

export type TypeInfo = {
  readonly name: GlobalName;
  readonly kind: Type;
  /** Kind variables first. A synonym or family needs them all. */
  readonly parameters: readonly TypeVariable[];
  readonly hiddenCount: number;
  readonly span: Span;
} & (
  | {
      readonly tag: "data";
      readonly isNewtype: boolean;
      readonly constructors: readonly ConstructorInfo[];
      readonly roles: readonly Role[];
      /** For the representation of a data instance, the family applied to its patterns. */
      readonly instanceOf: Type | undefined;
    }
  | { readonly tag: "synonym"; readonly expansion: Type }
  | {
      readonly tag: "class";
      readonly superclasses: readonly Type[];
      readonly methods: readonly MethodInfo[];
      /** Functional dependencies, by the positions of parameters. */
      readonly dependencies: readonly { readonly from: readonly number[]; readonly to: readonly number[] }[];
      /** Each associated family, applied to the class's parameters and to variables of its own. */
      readonly families: readonly { readonly head: Type; readonly fallback: EquationInfo | undefined }[];
    }
  | {
      readonly tag: "family";
      /** Nothing for an open family. */
      readonly equations: readonly EquationInfo[] | undefined;
      /** The positions of the parameters that the result determines. */
      readonly injective: readonly number[];
    }
  | { readonly tag: "dataFamily" }
);

export type TypeInfoOf<Tag extends TypeInfo["tag"]> = Extract<TypeInfo, { readonly tag: Tag }>;

export interface InstanceInfo {
  /** The definition that makes its dictionary from `parameters` and the evidence for `context`. */
  readonly name: GlobalName;
  readonly className: GlobalName;
  readonly parameters: readonly TypeVariable[];
  readonly context: readonly Type[];
  readonly args: readonly Type[];
  readonly overlap: Overlap;
  readonly span: Span;
}

export interface ModuleEntities {
  readonly values: readonly ValueInfo[];
  readonly types: readonly TypeInfo[];
  /** Those of `types`, and the pattern synonyms. */
  readonly constructors: readonly ConstructorInfo[];
  readonly instances: readonly InstanceInfo[];
  /** Instances of open type families and of data families. */
  readonly equations: readonly EquationInfo[];
}

/** Names reach every module checked so far. Instances and equations come only from the imports, direct or not. */
export interface Entities {
  value(name: GlobalName): ValueInfo | undefined;
  type(name: GlobalName): TypeInfo | undefined;
  dataConstructor(name: GlobalName): ConstructorInfo | undefined;
  /** Given a head as in `Candidate`, may leave out those whose last argument has a constructor other than it. */
  instances(className: GlobalName, lastHead?: string): readonly Candidate<InstanceInfo>[];
  equations(family: GlobalName): readonly Candidate<EquationInfo>[];
}
