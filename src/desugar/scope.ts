// The variables in scope. A pattern's variable is no binder in Core: it becomes another name for what it matched.
import type { Binder, Term } from "../core/term.ts";
import type * as core from "../core/type.ts";
import { bug } from "../support/invariant.ts";
import { type Span, showSpan } from "../support/span.ts";
import type { Type } from "../typecheck/type.ts";
import type { Variable } from "../typecheck/typed.ts";

/** A Core variable whose binder is made after its uses, when it has its final name. */
export class Local {
  uses = 0;
  private readonly term: Term;
  private original: Local | undefined;

  constructor(
    readonly id: number,
    public name: string,
    readonly type: core.Type,
    private span: Span,
  ) {
    this.term = { tag: "local", id };
  }

  use(): Term {
    this.uses++;
    return this.original?.use() ?? this.term;
  }

  /** Makes it another name for a variable that is bound already, so that it needs no binder. */
  standFor(original: Local): void {
    this.original = original.original ?? original;
    this.original.adoptName({ name: this.name, span: this.span });
  }

  /** The first name that the source gives a value is the one that its wire gets. */
  adoptName(variable: Pick<Variable, "name" | "span">): void {
    if (this.name !== "" || variable.name === "") return;
    this.name = variable.name;
    this.span = variable.span;
  }

  binder(): Binder {
    return { id: this.id, name: this.name, type: this.type, span: this.span };
  }
}

export class Scope {
  /** How often a variable has turned out to be another name. A term that holds one means nothing elsewhere. */
  aliasUses = 0;
  private readonly locals = new Map<number, Local>();
  private readonly trail: { readonly variable: Variable; readonly hidden: Local | undefined }[] = [];

  get depth(): number {
    return this.trail.length;
  }

  bind(variable: Variable, local: Local): void {
    this.trail.push({ variable, hidden: this.locals.get(variable.id) });
    this.locals.set(variable.id, local);
  }

  /** Forgets what was bound since the scope had this depth. */
  leave(depth: number): void {
    for (const { variable, hidden } of this.trail.splice(depth).reverse()) {
      if (hidden) this.locals.set(variable.id, hidden);
      else this.locals.delete(variable.id);
    }
  }

  find({ id, name, span }: Variable): Local {
    const local = this.locals.get(id) ?? bug(`the variable ${name}#${id} of ${showSpan(span)} is not in scope`);
    if (local.id !== id) this.aliasUses++;
    return local;
  }

  /** Evidence is among the variables, so these tell what is given. */
  variableTypes(): Type[] {
    return this.trail.map(({ variable }) => variable.type);
  }
}
