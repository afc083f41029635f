import { type Details, type Diagnostic, errorAt, type Report } from "../support/diagnostic.ts";
import type { Span } from "../support/span.ts";
import type {
  Declaration,
  Expression,
  ExpressionOf,
  Fixity,
  Name,
  Pattern,
  Splice,
  TypeSyntax,
} from "../syntax/tree.ts";
import type { ModuleTable } from "./entity.ts";
import { Gaps, isWithin } from "./gaps.ts";
import type { GlobalScope } from "./global-scope.ts";
import { withId } from "./renamed.ts";

export interface Local {
  readonly id: string;
  /** Grows with each local that is bound, so it tells those bound inside a piece of code from those bound before. */
  readonly serial: number;
  readonly fixity: Fixity | undefined;
  readonly span: Span;
}

/** What a piece of code mentions and does not bind. */
export interface Uses {
  readonly locals: Set<Local>;
  /** Only the module's own. */
  readonly values: Set<string>;
  readonly types: Set<string>;
}

const noUses = (): Uses => ({ locals: new Set(), values: new Set(), types: new Set() });

/** Runs Template Haskell. Each gives nothing once it has reported an error. */
export interface Templates {
  /** These two give renamed syntax. */
  quote(quote: ExpressionOf<"quote" | "nameQuote">, scope: Scope): Expression | undefined;
  expression(splice: Splice, scope: Scope): Expression | undefined;
  /** The others give parsed syntax. */
  pattern(splice: Splice, scope: Scope): Pattern | undefined;
  type(splice: Splice, scope: Scope): TypeSyntax | undefined;
  declarations(splice: Splice, scope: Scope): readonly Declaration[] | undefined;
  /** What splices have asked to add to the module since the last call. */
  takeAdded(): readonly Declaration[];
}

export interface RenamerSetup {
  readonly templates: Templates;
  readonly extensions: ReadonlySet<string>;
  readonly globals: GlobalScope;
  readonly modules: ModuleTable;
  readonly report: Report;
  /** Patterns and bindings hold expressions, and expressions hold them. This ties the knot without an import cycle. */
  readonly renameExpression: (expression: Expression, scope: Scope) => Expression;
}

/** The state of renaming one module. */
export class Renamer {
  uses = noUses();
  /** After a splice or an import that failed, an unknown name may be one that it would have brought. */
  mayLackNames = false;
  /** Counts those of trial runs too. */
  errorCount = 0;
  serial = 0;
  readonly gaps = new Gaps();
  private silent = false;
  private held: Diagnostic[] = [];

  constructor(readonly setup: RenamerSetup) {}

  error(span: Span, code: string, message: string, details?: Details): void {
    this.errorCount++;
    if (!this.silent) this.held.push(errorAt(span, code, message, details));
  }

  /** Forgets the errors in code that is left out, which may all come from what it lacks. */
  excuse(span: Span): void {
    this.held = this.held.filter(({ primary }) => !isWithin(primary.span, span));
  }

  reportErrors(): void {
    for (const diagnostic of this.held.splice(0)) this.setup.report(diagnostic);
  }

  duplicate(name: Name, first: Span, what = "is defined"): void {
    this.error(name.span, "duplicate-definition", `\`${name.text}\` ${what} more than once`, {
      label: "again here",
      related: [{ span: first, label: "first here" }],
    });
  }

  newLocal(name: Name, fixity: Fixity | undefined): Local {
    const serial = ++this.serial;
    return { id: `${name.text}@${serial}`, serial, fixity, span: name.span };
  }

  /** Does `work`, and tells what it mentioned. Those uses count for the surrounding code too. */
  track<T>(work: () => T): { readonly result: T; readonly uses: Uses } {
    const outer = this.uses;
    const firstInner = this.serial + 1;
    const uses = noUses();
    this.uses = uses;
    const result = work();
    this.uses = outer;
    for (const local of uses.locals) {
      if (local.serial >= firstInner) uses.locals.delete(local);
      else outer.locals.add(local);
    }
    for (const value of uses.values) outer.values.add(value);
    for (const type of uses.types) outer.types.add(type);
    return { result, uses };
  }

  /** For code whose mentions must not order the declaration that holds it. */
  untracked<T>(work: () => T): T {
    const outer = this.uses;
    this.uses = noUses();
    const result = work();
    this.uses = outer;
    return result;
  }

  /** For a trial run over code that will be renamed again. */
  silently<T>(work: () => T): T {
    const before = this.silent;
    this.silent = true;
    const result = work();
    this.silent = before;
    return result;
  }
}

/** The local variables that one construct binds. */
export class Scope {
  readonly locals = new Map<string, Local>();
  private aliases: Map<string, Local> | undefined;

  constructor(
    readonly renamer: Renamer,
    private readonly parent?: Scope,
  ) {}

  get globals(): GlobalScope {
    return this.renamer.setup.globals;
  }

  has(extension: string): boolean {
    return this.renamer.setup.extensions.has(extension);
  }

  inner(): Scope {
    return new Scope(this.renamer, this);
  }

  expression(expression: Expression): Expression {
    return this.renamer.setup.renameExpression(expression, this);
  }

  bind(name: Name, fixity?: Fixity): Name {
    const earlier = this.locals.get(name.text);
    if (earlier) this.renamer.duplicate(name, earlier.span);
    const local = this.renamer.newLocal(name, fixity);
    if (!earlier) this.locals.set(name.text, local);
    if (name.alias !== undefined) this.aliases = (this.aliases ?? new Map()).set(name.alias, local);
    return withId(name, local.id);
  }

  find(text: string): Local | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const local = scope.locals.get(text) ?? scope.aliases?.get(text);
      if (local) return local;
    }
    return undefined;
  }

  /** Whether the variable is bound here or further out, though another may hide it. */
  holds(local: Local): boolean {
    return [...this.locals.values()].includes(local) || (this.parent?.holds(local) ?? false);
  }

  /** The innermost first. */
  localTexts(): string[] {
    const texts: string[] = [];
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) texts.push(...scope.locals.keys());
    return texts;
  }
}
