import { TypeName } from "../core/builtin-names.ts";
import { type Diagnostic, Refusal, type Report } from "../support/diagnostic.ts";
import { type GlobalName, globalName, type IdSupply } from "../support/names.ts";
import { type Span, showSpan } from "../support/span.ts";
import type { Bindings, Expression } from "../syntax/tree.ts";
import { childFrame, type Frame, type Origin, wantedEvidence } from "./constraints.ts";
import type { Entities } from "./entities.ts";
import { Environment } from "./environment.ts";
import type { SharedEvidence } from "./shared-evidence.ts";
import { resolve, TYPE, type Type, type TypeVariable, type Unknown } from "./type.ts";
import { substitute, substitution } from "./type-operations.ts";
import type { Typed, TypedBinding, TypedDefinition, Variable } from "./typed.ts";

export interface CheckerOptions {
  readonly name: string;
  readonly extensions: ReadonlySet<string>;
  /** What the imports declare. */
  readonly entities: Entities;
  readonly ids: IdSupply;
  readonly report: Report;
  /** Hears of the type that each expression is checked against, which may be solved only later. */
  readonly observe?: (expression: Expression, type: Type) => void;
}

export interface Local {
  readonly term: Typed;
  readonly type: Type;
  /** Mentions no variable of an enclosing function, so a binding that uses it may still be generalised. */
  readonly closed: boolean;
}

/** Expressions, patterns and bindings hold each other. These two calls close the circle. */
export interface Recursion {
  /** The type has no outer `forall` or context. */
  expression(cx: Context, expression: Expression, type: Type): Typed;
  /** May enter a frame, so the caller must be `scoped`. The bindings are recursive. */
  bindings(cx: Context, bindings: Bindings): TypedBinding[];
}

/** The state of checking one module. */
export class Context {
  readonly env: Environment;
  readonly root: Frame;
  frame: Frame;
  typeScope: ReadonlyMap<string, Type> = new Map();
  /** By the renamer's ids, which are unique. Holds top-level names too, while their types are being inferred. */
  readonly locals = new Map<string, Local>();
  readonly definitions: TypedDefinition[] = [];
  /** The unknowns that stand for a type still to be inferred, which may therefore hold a `forall`. */
  readonly holes = new WeakSet<Unknown>();
  /** Messages that wait until the types in them are known. */
  readonly lateReports: ((quote: (type: Type) => string) => Diagnostic)[] = [];
  /** Counts solved unknowns, which is how the solver sees progress. */
  solutions = 0;
  /** After an error, types may be undetermined for no fault of their own. */
  failed = false;
  /** Nothing while instances are being declared, since their contexts may still grow. */
  sharedEvidence: SharedEvidence | undefined;
  private readonly reported = new Set<string>();
  private readonly generatedNames = new Map<string, number>();

  constructor(
    readonly options: CheckerOptions,
    readonly recursion: Recursion,
  ) {
    this.env = new Environment(options.entities);
    this.root = childFrame(undefined, "inference", "the module", undefined);
    this.frame = this.root;
  }

  has(extension: string): boolean {
    return this.options.extensions.has(extension);
  }

  /** Syntax that is checked twice gives its message once. */
  report(diagnostic: Diagnostic): void {
    if (diagnostic.severity === "error") this.failed = true;
    const key = `${showSpan(diagnostic.primary.span)} ${diagnostic.message}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.options.report(diagnostic);
  }

  /** Runs a unit of work. If it is refused, reports why and forgets the constraints that it left. */
  attempt<T>(work: () => T): T | undefined {
    const { frame } = this;
    const before = { wanted: frame.wanted.slice(), children: frame.children.slice() };
    try {
      return this.scoped(work);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.failed = true;
      if (thrown.diagnostic) this.report(thrown.diagnostic);
      const [wanted, children] = [new Set(before.wanted), new Set(before.children)];
      frame.wanted = frame.wanted.filter((item) => wanted.has(item));
      frame.children = frame.children.filter((child) => children.has(child));
      return undefined;
    }
  }

  /** Leaves the frames that `work` enters, and forgets the type variables that it binds. */
  scoped<T>(work: () => T): T {
    const { frame, typeScope } = this;
    try {
      return work();
    } finally {
      this.frame = frame;
      this.typeScope = typeScope;
    }
  }

  enter(sort: Frame["sort"], description: string, span: Span | undefined): Frame {
    this.frame = childFrame(this.frame, sort, description, span);
    return this.frame;
  }

  bindTypes(bindings: Iterable<readonly [string, Type]>): void {
    this.typeScope = new Map([...this.typeScope, ...bindings]);
  }

  unknown(kind: Type = TYPE, name = "t", level: number = this.frame.level): Unknown {
    return { tag: "unknown", id: this.options.ids.next(), name, kind, level, solution: undefined };
  }

  hole(): Unknown {
    const unknown = this.unknown();
    this.holes.add(unknown);
    return unknown;
  }

  rigid(name: string, kind: Type, frame: Frame = this.frame): TypeVariable {
    const variable: TypeVariable = { tag: "variable", id: this.options.ids.next(), name, kind, level: frame.level };
    frame.variables.push(variable);
    return variable;
  }

  /** A fresh unknown for each variable, added to `mapping`. */
  unknownsFor(variables: readonly TypeVariable[], mapping: Map<number, Type>): Type[] {
    return variables.map((variable) => {
      const unknown = this.unknown(substitute(variable.kind, mapping), variable.name);
      mapping.set(variable.id, unknown);
      return unknown;
    });
  }

  /** A fresh rigid variable for each variable, added to `mapping`. */
  rigidsFor(variables: readonly TypeVariable[], mapping: Map<number, Type>, frame: Frame = this.frame): TypeVariable[] {
    return variables.map((variable) => {
      const rigid = this.rigid(variable.name, substitute(variable.kind, mapping), frame);
      mapping.set(variable.id, rigid);
      return rigid;
    });
  }

  variable(name: string, type: Type, span: Span): Variable {
    return { id: this.options.ids.next(), name, type, span };
  }

  /** Makes a constraint given in the frame, and names its evidence. */
  assume(constraint: Type, span: Span, frame: Frame = this.frame): Variable {
    const variable = this.variable("", constraint, span);
    frame.givens.push({ constraint, evidence: { tag: "local", variable } });
    if (this.mayHoldEquality(constraint, new Set())) frame.touchableFrom = frame.level;
    return variable;
  }

  want(constraint: Type, origin: Origin): Typed {
    const wanted = wantedEvidence(constraint, origin);
    this.frame.wanted.push(wanted);
    return wanted.hole;
  }

  /** A top-level name that no source can spell, and that the module has not used. */
  generatedName(stem: string): GlobalName {
    const count = (this.generatedNames.get(stem) ?? 0) + 1;
    this.generatedNames.set(stem, count);
    return globalName(this.options.name, count === 1 ? `$${stem}` : `$${stem}:${count}`);
  }

  define(name: GlobalName, type: Type, body: Typed, span: Span, role: TypedDefinition["role"] = "ordinary"): void {
    this.definitions.push({ name, type, body, role, span });
  }

  private mayHoldEquality(constraint: Type, seen: ReadonlySet<GlobalName>): boolean {
    const resolved = resolve(constraint);
    if (resolved.tag !== "constructor") return resolved.tag === "family";
    if (resolved.name === TypeName.equality) return true;
    const info = this.env.typeOfSort("class", resolved.name);
    if (!info || info.superclasses.length === 0 || seen.has(info.name)) return false;
    const mapping = substitution(info.parameters, resolved.args);
    const inner = new Set(seen).add(info.name);
    return info.superclasses.some((superclass) => this.mayHoldEquality(substitute(superclass, mapping), inner));
  }
}
