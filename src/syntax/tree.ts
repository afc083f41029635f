// Expressions, patterns and types as they are written. The renamer returns the same tree with its names resolved;
// a form marked "parsed only" does not survive it.
import type { Span } from "../support/span.ts";

/** Special syntax has the texts `()`, `(,)`, `[]`, `:` and `->`. An operator's text has no parentheses or backquotes. */
export interface Name {
  readonly text: string;
  readonly qualifier?: string | undefined;
  /**
   * What it refers to: a `GlobalName`, or for a local value its text, `@` and a number that is unique in the module.
   * The renamer sets it on everything but type variables and implicit parameters, which the type checker scopes.
   * Generated syntax may set it beforehand, and the renamer then leaves it alone.
   */
  readonly id?: string;
  /** Where a splice has set `id` beforehand, the fixity of what it names. */
  readonly fixity?: Fixity | undefined;
  /** For a binder that a splice has made unique, the plain text that also finds it. */
  readonly alias?: string | undefined;
  readonly span: Span;
}

export type Literal =
  | { readonly tag: "integer"; readonly value: bigint }
  | { readonly tag: "rational"; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly tag: "character"; readonly value: number }
  | { readonly tag: "string"; readonly value: string };

/** Operands and operators before fixity is known. */
export type ChainItem<Operand, Operator> =
  | { readonly tag: "operand"; readonly operand: Operand }
  | { readonly tag: "operator"; readonly operator: Operator }
  | { readonly tag: "minus"; readonly span: Span };

/** Code that runs at compile time. */
export type Splice = { readonly span: Span } & (
  | { readonly tag: "splice"; readonly typed: boolean; readonly expression: Expression }
  | { readonly tag: "quasiQuote"; readonly quoter: Name; readonly text: string }
);

export interface TypeVariableBinder {
  readonly name: Name;
  readonly kind: TypeSyntax | undefined;
  /** Written in braces, so that no type application can give it. */
  readonly inferred: boolean;
}

export type TypeSyntax = { readonly span: Span } & (
  | { readonly tag: "variable"; readonly name: Name }
  /** The renamer also sets `promoted` where a name without a tick can only be a data constructor. */
  | { readonly tag: "constructor"; readonly name: Name; readonly promoted: boolean }
  | { readonly tag: "apply"; readonly fn: TypeSyntax; readonly arg: TypeSyntax }
  | { readonly tag: "kindApply"; readonly fn: TypeSyntax; readonly arg: TypeSyntax }
  | { readonly tag: "function"; readonly parameter: TypeSyntax; readonly result: TypeSyntax }
  /** `visible` is the form `forall k -> ...`. */
  | {
      readonly tag: "forall";
      readonly binders: readonly TypeVariableBinder[];
      readonly visible: boolean;
      readonly body: TypeSyntax;
    }
  | { readonly tag: "qualified"; readonly context: readonly TypeSyntax[]; readonly body: TypeSyntax }
  /** Without a tick, one element makes a list type, or a promoted list where the kind asks for one. */
  | { readonly tag: "list"; readonly elements: readonly TypeSyntax[]; readonly promoted: boolean }
  /** No elements, or at least two. The kind decides whether it is a constraint. */
  | { readonly tag: "tuple"; readonly elements: readonly TypeSyntax[]; readonly promoted: boolean }
  | { readonly tag: "natural"; readonly value: bigint }
  | { readonly tag: "symbol"; readonly value: string }
  | { readonly tag: "kinded"; readonly type: TypeSyntax; readonly kind: TypeSyntax }
  | { readonly tag: "wildcard" }
  /** The name has no question mark. */
  | { readonly tag: "implicitParameter"; readonly name: Name; readonly type: TypeSyntax }
  /** Kept, since a `forall` in parentheses scopes over nothing. */
  | { readonly tag: "parenthesised"; readonly type: TypeSyntax }
  | { readonly tag: "chain"; readonly items: readonly ChainItem<TypeSyntax, TypeSyntax>[] } // parsed only
  | Splice // parsed only
);

/** The renamer spells out puns and `..`, and resolves each field by the constructor where it is ambiguous. */
export interface RecordFields<Value> {
  /** A pun has no value. */
  readonly fields: readonly { readonly name: Name; readonly value: Value | undefined }[];
  readonly wildcard: Span | undefined;
}

export type Pattern = { readonly span: Span } & (
  | { readonly tag: "variable"; readonly name: Name }
  | { readonly tag: "wildcard" }
  /** The value may be negative. */
  | { readonly tag: "literal"; readonly literal: Literal }
  /** A data constructor or pattern synonym. `typeArgs` are those written with `@`, and may bind type variables. */
  | {
      readonly tag: "constructor";
      readonly name: Name;
      readonly typeArgs?: readonly TypeSyntax[] | undefined;
      readonly args: readonly Pattern[];
    }
  | ({ readonly tag: "record"; readonly name: Name } & RecordFields<Pattern>)
  | { readonly tag: "tuple"; readonly elements: readonly Pattern[] } // at least two
  | { readonly tag: "list"; readonly elements: readonly Pattern[] }
  | { readonly tag: "as"; readonly name: Name; readonly pattern: Pattern }
  | { readonly tag: "lazy"; readonly pattern: Pattern }
  | { readonly tag: "strict"; readonly pattern: Pattern }
  | { readonly tag: "view"; readonly view: Expression; readonly pattern: Pattern }
  | { readonly tag: "typed"; readonly pattern: Pattern; readonly type: TypeSyntax }
  | { readonly tag: "chain"; readonly items: readonly ChainItem<Pattern, Name>[] } // parsed only
  | Splice // parsed only
);

/** A line of a `do` block, a qualifier of a comprehension, or a guard. */
export type Statement = { readonly span: Span } & (
  | { readonly tag: "expression"; readonly expression: Expression }
  | { readonly tag: "bind"; readonly pattern: Pattern; readonly expression: Expression }
  | { readonly tag: "let"; readonly bindings: Bindings }
  | { readonly tag: "rec"; readonly statements: readonly Statement[] } // parsed only
);

export interface GuardedBody {
  readonly guards: readonly Statement[];
  readonly body: Expression;
}

export interface RightHandSide {
  /** Without guards: one body whose list of guards is empty. */
  readonly bodies: readonly GuardedBody[];
  readonly where: Bindings | undefined;
}

/** An `@a` among the parameters of a function or a declaration. */
export interface TypeAbstraction<Written> {
  /** How many ordinary parameters come before it. */
  readonly position: number;
  readonly written: Written;
}

export interface Clause {
  readonly abstractions?: readonly TypeAbstraction<TypeSyntax>[] | undefined;
  readonly patterns: readonly Pattern[];
  readonly rhs: RightHandSide;
  readonly span: Span;
}

/** What a `do` block calls. Nothing for one that is not in scope. */
export type DoOperators = Readonly<Record<"bind" | "sequence" | "fail", Expression | undefined>>;

export type Expression = { readonly span: Span } & (
  | { readonly tag: "variable"; readonly name: Name }
  /** A data constructor or pattern synonym. */
  | { readonly tag: "constructor"; readonly name: Name }
  | { readonly tag: "implicitParameter"; readonly name: Name }
  | { readonly tag: "label"; readonly text: string }
  | { readonly tag: "literal"; readonly literal: Literal }
  /** The renamer turns `a + b` and `(a +)` into applications. */
  | { readonly tag: "apply"; readonly fn: Expression; readonly arg: Expression }
  | { readonly tag: "typeApply"; readonly fn: Expression; readonly type: TypeSyntax }
  | { readonly tag: "negate"; readonly operand: Expression }
  | { readonly tag: "rightSection"; readonly operator: Expression; readonly operand: Expression }
  /** `\x y -> e` has one clause, and `\case` a clause of one pattern for each alternative. */
  | { readonly tag: "lambda"; readonly arity: number; readonly clauses: readonly Clause[] }
  | { readonly tag: "let"; readonly bindings: Bindings; readonly body: Expression }
  | {
      readonly tag: "if";
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | { readonly tag: "multiWayIf"; readonly bodies: readonly GuardedBody[] }
  | { readonly tag: "case"; readonly subject: Expression; readonly clauses: readonly Clause[] }
  /** The renamer rewrites `mdo`, `rec` and `ApplicativeDo` into plain statements and calls, so `recursive` ends false. */
  | {
      readonly tag: "do";
      readonly recursive: boolean;
      readonly statements: readonly Statement[];
      /** The `M` of `M.do`. */
      readonly qualifier?: string | undefined;
      /** Set by the renamer, where they are not the library's. */
      readonly operators?: DoOperators | undefined;
    }
  /** At least two elements. A tuple section leaves some out. */
  | { readonly tag: "tuple"; readonly elements: readonly (Expression | undefined)[] }
  | { readonly tag: "list"; readonly elements: readonly Expression[] }
  | { readonly tag: "comprehension"; readonly element: Expression; readonly statements: readonly Statement[] }
  | ({ readonly tag: "record"; readonly name: Name } & RecordFields<Expression>)
  | ({ readonly tag: "update"; readonly record: Expression } & RecordFields<Expression>)
  | { readonly tag: "typed"; readonly expression: Expression; readonly type: TypeSyntax }
  /** `type T`, or with `RequiredTypeArguments` a name that no value has. Only a `forall a ->` takes it. */
  | { readonly tag: "type"; readonly type: TypeSyntax }
  /** `_`, or a name that starts with it and is not in scope. */
  | { readonly tag: "hole"; readonly text: string }
  /** Stands where an error has been reported. It has any type. */
  | { readonly tag: "invalid" }
  /** Stands for code that needs a missing module. It has any type, and is an error once it is evaluated. */
  | { readonly tag: "unavailable"; readonly message: string }
  | ParsedExpression
);

/** The expressions that are parsed only. */
export type ParsedExpression =
  | { readonly tag: "chain"; readonly items: readonly ChainItem<Expression, Expression>[] }
  | { readonly tag: "leftSection"; readonly operand: Expression; readonly operator: Expression }
  | { readonly tag: "parenthesised"; readonly expression: Expression }
  | {
      readonly tag: "range";
      readonly from: Expression;
      readonly next: Expression | undefined;
      readonly to: Expression | undefined;
    }
  | {
      readonly tag: "parallelComprehension";
      readonly element: Expression;
      readonly branches: readonly (readonly Statement[])[];
    }
  | { readonly tag: "nameQuote"; readonly name: Name; readonly space: "value" | "type" }
  | { readonly tag: "quote"; readonly quoted: Quoted }
  | Splice;

export type Quoted =
  | { readonly tag: "expression"; readonly typed: boolean; readonly expression: Expression }
  | { readonly tag: "pattern"; readonly pattern: Pattern }
  | { readonly tag: "type"; readonly type: TypeSyntax }
  | { readonly tag: "declarations"; readonly declarations: readonly Declaration[] };

export type ValueBinding = { readonly span: Span } & (
  | { readonly tag: "function"; readonly name: Name; readonly clauses: readonly Clause[] } // `x = e` too
  | { readonly tag: "pattern"; readonly pattern: Pattern; readonly rhs: RightHandSide }
  | {
      readonly tag: "patternSynonym";
      readonly name: Name;
      /** For a record synonym these are its fields, which are top-level names too. */
      readonly parameters: readonly Name[];
      /** The top-level names of a record synonym's fields. `parameters` are the pattern's own variables. */
      readonly fields: readonly Name[] | undefined;
      readonly pattern: Pattern;
      /** For `pattern P x = p`, the renamer turns "implicit" into the clause that builds `p`. */
      readonly builder: "none" | "implicit" | readonly Clause[];
    }
);

export interface Signature {
  /** `f, g :: t` gives two signatures. */
  readonly name: Name;
  readonly type: TypeSyntax;
  readonly sort: "value" | "patternSynonym" | "default";
  readonly span: Span;
}

export interface Fixity {
  readonly associativity: "left" | "right" | "none";
  readonly precedence: number;
}

export interface FixityDeclaration extends Fixity {
  readonly name: Name;
}

/** Bindings that must be inferred together. A use of a name that has a signature ties nothing together. */
export interface BindingGroup {
  readonly bindings: readonly ValueBinding[];
  /** The ids of the local variables that the group mentions and does not bind. The parser leaves it empty. */
  readonly free: readonly string[];
}

/** A `let`, a `where`, the methods of a class or instance, or the values of a module. */
export interface Bindings {
  /** Parsed: one group of everything. Renamed: each group after those that it needs; a method is a group alone. */
  readonly groups: readonly BindingGroup[];
  readonly signatures: readonly Signature[];
  readonly fixities: readonly FixityDeclaration[];
  /** Marked `NOINLINE` or `OPAQUE`. */
  readonly opaque: readonly Name[];
  /** `?x = e`. A block that has these has nothing else. */
  readonly implicit: readonly { readonly name: Name; readonly expression: Expression }[];
}

/** The head of a declaration, whether it was written prefix or infix. */
export interface DeclarationHead {
  readonly name: Name;
  readonly parameters: readonly TypeVariableBinder[];
  readonly abstractions?: readonly TypeAbstraction<TypeVariableBinder>[] | undefined;
  readonly resultKind: TypeSyntax | undefined;
}

export interface FieldDeclaration {
  /** `a, b :: t` gives two fields. */
  readonly name: Name | undefined;
  readonly type: TypeSyntax;
  readonly strict: boolean;
}

export interface ConstructorDeclaration {
  /** `A, B :: t` gives two constructors. */
  readonly name: Name;
  /** Nothing where no `forall` is written. */
  readonly binders: readonly TypeVariableBinder[] | undefined;
  readonly context: readonly TypeSyntax[];
  readonly fields: readonly FieldDeclaration[];
  readonly notation: "prefix" | "infix" | "record";
  /** Only in GADT syntax. */
  readonly result: TypeSyntax | undefined;
  readonly span: Span;
}

export type DerivingStrategy =
  | { readonly tag: "unspecified" | "stock" | "newtype" | "anyclass" }
  | { readonly tag: "via"; readonly type: TypeSyntax };

export interface DataBody {
  readonly isNewtype: boolean;
  readonly constructors: readonly ConstructorDeclaration[];
  /** One entry for each class. */
  readonly deriving: readonly { readonly strategy: DerivingStrategy; readonly type: TypeSyntax }[];
}

export interface FamilyEquation {
  readonly binders: readonly TypeVariableBinder[] | undefined;
  /** The family applied to its patterns. */
  readonly left: TypeSyntax;
  readonly right: TypeSyntax;
  readonly span: Span;
}

export interface FamilyDeclaration extends DeclarationHead {
  readonly tag: "family";
  readonly sort: "type" | "data";
  /** Nothing for an open family. */
  readonly equations: readonly FamilyEquation[] | undefined;
  /** The parameters that the result determines, from `= r | r -> a b`. */
  readonly injective: readonly Name[];
  readonly span: Span;
}

export type TypeDeclaration =
  | FamilyDeclaration
  | (DeclarationHead & {
      readonly span: Span;
    } /** The constructors of a `type data` declaration are types, and no values. */ & (
        | ({ readonly tag: "data"; readonly isTypeData?: boolean } & DataBody)
        | { readonly tag: "synonym"; readonly type: TypeSyntax }
        | {
            readonly tag: "class";
            readonly context: readonly TypeSyntax[];
            readonly dependencies: readonly { readonly from: readonly Name[]; readonly to: readonly Name[] }[];
            readonly families: readonly FamilyDeclaration[];
            readonly familyDefaults: readonly FamilyEquation[];
            /** The methods' signatures, and their defaults. */
            readonly methods: Bindings;
          }
      ));

export type FamilyInstance =
  | ({ readonly tag: "typeInstance" } & FamilyEquation)
  | ({
      readonly tag: "dataInstance";
      readonly binders: readonly TypeVariableBinder[] | undefined;
      /** The family applied to its patterns. */
      readonly left: TypeSyntax;
      readonly resultKind: TypeSyntax | undefined;
      readonly span: Span;
    } & DataBody);

export type Overlap = "none" | "overlapping" | "overlappable" | "overlaps" | "incoherent";

export interface InstanceDeclaration {
  readonly tag: "instance";
  readonly overlap: Overlap;
  /** The whole head, with its `forall` and context. */
  readonly type: TypeSyntax;
  readonly families: readonly FamilyInstance[];
  /** The renamer gives each binding and signature the id of the class's method. */
  readonly methods: Bindings;
  readonly span: Span;
}

export type Declaration =
  | TypeDeclaration
  | FamilyInstance
  | InstanceDeclaration
  | ({ readonly span: Span } & (
      | {
          readonly tag: "deriving";
          readonly strategy: DerivingStrategy;
          readonly overlap: Overlap;
          readonly type: TypeSyntax;
        }
      | { readonly tag: "kindSignature"; readonly name: Name; readonly kind: TypeSyntax }
      /** A role that is written `_` is nothing. */
      | { readonly tag: "roles"; readonly name: Name; readonly roles: readonly (Role | undefined)[] }
      | { readonly tag: "default"; readonly types: readonly TypeSyntax[] }
      /** `foreign import CONVENTION "entity" name :: type`. */
      | {
          readonly tag: "foreign";
          readonly convention: string;
          readonly entity: string;
          readonly name: Name;
          readonly type: TypeSyntax;
        }
      | {
          readonly tag: "annotation";
          readonly target: { readonly space: "value" | "type"; readonly name: Name } | undefined;
          readonly expression: Expression;
        }
      /** All the value bindings, signatures and fixities between two top-level splices. */
      | { readonly tag: "values"; readonly bindings: Bindings }
      | Splice
    ));

export type Role = "nominal" | "representational" | "phantom";

export type DeclarationOf<Tag extends Declaration["tag"]> = Extract<Declaration, { readonly tag: Tag }>;
export type ExpressionOf<Tag extends Expression["tag"]> = Extract<Expression, { readonly tag: Tag }>;
export type PatternOf<Tag extends Pattern["tag"]> = Extract<Pattern, { readonly tag: Tag }>;
