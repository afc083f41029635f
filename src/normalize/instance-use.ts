// Core builds a dictionary anew at each use of a method. A use that runs again, as in a loop, keeps its last one.
import type { Program } from "../core/program.ts";
import type { Term } from "../core/term.ts";
import { freeVariables } from "../core/type-operations.ts";
import { type Argument, type Environment, Thunk } from "./value.ts";

export function headOf(term: Term): Term {
  return term.tag === "apply" || term.tag === "typeApply" ? headOf(term.fn) : term;
}

/** False for a term that binds variables or needs a check, which evidence seldom does. */
function collectVariables(term: Term, locals: Set<number>, types: Set<number>): boolean {
  switch (term.tag) {
    case "local":
      locals.add(term.id);
      return true;
    case "literal":
      freeVariables(term.type, types);
      return true;
    case "apply":
      return [term.fn, ...term.args].every((part) => collectVariables(part, locals, types));
    case "typeApply":
      for (const type of term.types) freeVariables(type, types);
      return collectVariables(term.fn, locals, types);
    case "cast":
      return term.reason === "equality" && collectVariables(term.term, locals, types);
    default:
      return term.tag === "global" || term.tag === "constructor" || term.tag === "primitive";
  }
}

/** A term that applies an instance, with what its free variables last stood for. */
export class InstanceUse {
  private readonly bound: Argument[] = [];
  private dictionary: Thunk | undefined = undefined;

  private constructor(
    private readonly term: Term,
    private readonly locals: readonly number[],
    private readonly types: readonly number[],
  ) {}

  /** Nothing unless the term applies an instance. */
  static of(term: Term, program: Program): InstanceUse | undefined {
    const head = headOf(term);
    if (head.tag !== "global" || program.definition(head.name)?.role !== "instance") return undefined;
    const locals = new Set<number>();
    const types = new Set<number>();
    return collectVariables(term, locals, types) ? new InstanceUse(term, [...locals], [...types]) : undefined;
  }

  within(environment: Environment): Thunk {
    let slot = 0;
    for (const id of this.locals) this.update(slot++, environment.lookup(id));
    for (const id of this.types) this.update(slot++, environment.types.find(id));
    this.dictionary ??= new Thunk(this.term, environment, undefined);
    return this.dictionary;
  }

  private update(slot: number, argument: Argument): void {
    if (this.bound[slot] === argument) return;
    this.bound[slot] = argument;
    this.dictionary = undefined;
  }
}
