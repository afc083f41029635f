// Core builds a dictionary anew at each use of a method. A use that runs again, as in a loop, keeps its last one.
import type { Program } from "../core/program.ts";
import type { Term } from "../core/term.ts";
import { freeVariables } from "../core/type-operations.ts";
import { type Argument, type Environment, Thunk } from "./value.ts";

/** A term that applies an instance, with what its free variables last stood for. */
interface Use {
  readonly locals: readonly number[];
  readonly types: readonly number[];
  readonly bound: Argument[];
  dictionary: Thunk | undefined;
}

function headOf(term: Term): Term {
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

export class DictionaryCache {
  private readonly uses = new Map<Term, Use | null>();

  constructor(private readonly program: Program) {}

  /** Nothing unless the term applies an instance. */
  find(term: Term, environment: Environment): Thunk | undefined {
    let use = this.uses.get(term);
    if (use === undefined) {
      use = this.describe(term);
      this.uses.set(term, use);
    }
    if (!use) return undefined;
    let slot = 0;
    for (const id of use.locals) update(use, slot++, environment.lookup(id));
    for (const id of use.types) update(use, slot++, environment.types.find(id));
    use.dictionary ??= new Thunk(term, environment, undefined);
    return use.dictionary;
  }

  private describe(term: Term): Use | null {
    const head = headOf(term);
    if (head.tag !== "global" || this.program.definition(head.name)?.role !== "instance") return null;
    const [locals, types] = [new Set<number>(), new Set<number>()];
    if (!collectVariables(term, locals, types)) return null;
    return { locals: [...locals], types: [...types], bound: [], dictionary: undefined };
  }
}

function update(use: Use, slot: number, argument: Argument): void {
  if (use.bound[slot] === argument) return;
  use.bound[slot] = argument;
  use.dictionary = undefined;
}
