import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Term } from "./term.ts";
import type { Type, TypeBinder } from "./type.ts";

export interface Definition {
  readonly name: GlobalName;
  readonly type: Type;
  readonly body: Term;
  /** A `component` is marked `NOINLINE` or `OPAQUE`. An `instance` makes a dictionary from types and dictionaries. */
  readonly role: "ordinary" | "component" | "instance";
  readonly span: Span;
  /** What `Annotate` says in its signature, if anything. */
  readonly portAttributes?: readonly PortAttributes[];
}

export interface PortAttributes {
  /** A position among the value arguments, dictionaries too. The result comes after the last of them. */
  readonly port: number;
  /** Positions in nested tuples, looking through `Signal`. */
  readonly path: readonly number[];
  readonly attributes: readonly { readonly name: string; readonly value: string | bigint | boolean | undefined }[];
}

export interface Field {
  readonly label: string | undefined;
  readonly type: Type;
}

/** Its types may mention the parameters of its declaration. */
export interface DataConstructor {
  readonly name: GlobalName;
  readonly typeName: GlobalName;
  /** Its position in the declaration, from 0. */
  readonly index: number;
  readonly existentials: readonly TypeBinder[];
  /** Evidence first, a GADT's equalities among it, then what the source declares. */
  readonly fields: readonly Field[];
  readonly evidenceCount: number;
}

/** `family patterns = result`, for all `parameters`. */
export interface Equation {
  readonly family: GlobalName;
  readonly parameters: readonly TypeBinder[];
  readonly patterns: readonly Type[];
  readonly result: Type;
  /** Only of one that was read from `.core` text. */
  readonly span?: Span;
}

export type TypeDeclaration = {
  readonly name: GlobalName;
  readonly kind: Type;
  readonly parameters: readonly TypeBinder[];
  /** How many of the first parameters are kinds, which the source does not write. */
  readonly hiddenCount: number;
  readonly span: Span;
} & (
  | { readonly tag: "data"; readonly constructors: readonly DataConstructor[] } // none for a primitive type
  /** The type of a dictionary. Its evidence fields are the superclasses, and the others are the methods. */
  | { readonly tag: "class"; readonly constructors: readonly [DataConstructor] }
  /** Has no constructor: casts wrap and unwrap it. */
  | { readonly tag: "newtype"; readonly content: Type }
  /** The first equation that matches applies. A built-in family has none. */
  | { readonly tag: "closedFamily"; readonly equations: readonly Equation[] }
  | { readonly tag: "openFamily" }
  /** Each of its equations gives the data type or newtype that represents one instance. Casts go between the two. */
  | { readonly tag: "dataFamily" }
);

/** An `ANN` pragma. `payload` names the definition that holds its expression. */
export interface Annotation {
  /** The annotated value, or nothing for an annotation of a module or a type. */
  readonly target: GlobalName | undefined;
  readonly payload: GlobalName;
  readonly span: Span;
}

export interface CoreModule {
  readonly name: string;
  readonly types: readonly TypeDeclaration[];
  /** Instances of open type families and of data families. */
  readonly equations: readonly Equation[];
  readonly definitions: readonly Definition[];
  readonly annotations: readonly Annotation[];
}

/** An instance or equation that can be ruled out before it is decoded. */
export interface Candidate<T> {
  /** For each argument, the name of the type constructor that heads it, or "" for anything else. */
  readonly heads: readonly string[];
  readonly load: () => T;
}

/** Every module of a compilation, the library included. Asking twice gives the same object. */
export interface Program {
  definition(name: GlobalName): Definition | undefined;
  typeDeclaration(name: GlobalName): TypeDeclaration | undefined;
  dataConstructor(name: GlobalName): DataConstructor | undefined;
  equations(family: GlobalName): readonly Candidate<Equation>[];
  annotations(target: GlobalName): readonly Annotation[];
}
