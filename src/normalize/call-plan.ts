// What can be told of a call from its text, worked out when it first runs: its function, and how each argument is made.
import type { Definition, Program } from "../core/program.ts";
import type { Term, TermOf } from "../core/term.ts";
import type { Type } from "../core/type.ts";
import { nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import { isLibrarySpan } from "../support/span.ts";
import { headOf, InstanceUse } from "./instance-use.ts";
import { withoutFreeCasts } from "./rules/beta.ts";
import { isSeq } from "./rules/seq.ts";
import type { Site } from "./site.ts";
import { type Argument, type Environment, LazyType, Thunk, type Value } from "./value.ts";

/** How an argument is made. Just one of the parameters is given, and one class keeps `make` monomorphic. */
class Operand {
  constructor(
    private readonly local: number | undefined,
    /** The same at each call. */
    private readonly fixed?: Argument,
    private readonly type?: Type,
    private readonly instance?: InstanceUse,
    private readonly term?: Term,
  ) {}

  make(environment: Environment, site: Site | undefined): Argument {
    if (this.local !== undefined) return environment.lookup(this.local);
    if (this.fixed) return this.fixed;
    if (this.type) return environment.types.delay(this.type);
    return this.instance ? this.instance.within(environment) : new Thunk(this.term, environment, site);
  }
}

/** A function that only takes a field of its first value argument, as a method does of its dictionary. */
export interface Selector {
  readonly typeArity: number;
  readonly variant: GlobalName;
  readonly field: number;
}

export class CallPlan {
  /** The value of a `head` that is the same wherever the call is reached from, once it is known. */
  fn: Value | undefined = undefined;

  constructor(
    readonly head: Term,
    readonly isHeadFixed: boolean,
    /** The last argument first, as they go on the stack. */
    readonly operands: readonly Operand[],
    readonly selector: Selector | undefined,
    /** The call, if it is one of `seq`. */
    readonly seq: TermOf<"apply"> | undefined,
    /** Its argument, if the call only wraps that in a newtype. */
    readonly wrapped: Term | undefined,
  ) {}
}

function isClosed(type: Type): boolean {
  return type.tag === "natural" || (type.tag === "constructor" && type.args.every(isClosed));
}

/** It has no variable, and adds no call of the user's to the site. */
function isFixed(term: Term): boolean {
  if (term.tag === "global") return isLibrarySpan(term.span);
  return term.tag === "constructor" || term.tag === "primitive" || (term.tag === "literal" && isClosed(term.type));
}

function selectorOf({ body, span, role }: Definition): Selector | undefined {
  const fn = body.tag === "typeLambda" ? body.body : body;
  if (fn.tag !== "lambda" || fn.body.tag !== "case" || fn.parameters.length !== 1) return undefined;
  const { subject, alternatives } = fn.body;
  const only = alternatives[0];
  if (subject.tag !== "local" || subject.id !== nth(fn.parameters, 0).id || only?.tag !== "constructor")
    return undefined;
  const result = only.body;
  if (result.tag !== "local" || role !== "ordinary" || !isLibrarySpan(span)) return undefined;
  const field = only.fields.findIndex(({ id }) => id === result.id);
  const typeArity = body.tag === "typeLambda" ? body.parameters.length : 0;
  return field < 0 ? undefined : { typeArity, variant: only.name, field };
}

/** Of the library's, which all its arithmetic on machine numbers and all generic code go through. */
function isNewtypeConstructor({ name, body, span }: Definition): boolean {
  const fn = body.tag === "typeLambda" ? body.body : body;
  const isIdentity = fn.tag === "lambda" && fn.parameters.length === 1 && withoutFreeCasts(fn.body).tag === "local";
  return isIdentity && name.includes(".$build:") && isLibrarySpan(span);
}

export class CallPlans {
  private readonly plans = new Map<Term, CallPlan>();

  constructor(
    private readonly program: Program,
    private readonly empty: Environment,
  ) {}

  of(call: TermOf<"apply" | "typeApply">): CallPlan {
    let plan = this.plans.get(call);
    if (!plan) {
      plan = this.plan(call);
      this.plans.set(call, plan);
    }
    return plan;
  }

  private plan(call: TermOf<"apply" | "typeApply">): CallPlan {
    const operands: Operand[] = [];
    const maker = headOf(call);
    const isDictionary = maker.tag === "constructor" && maker.name.includes(".$Dictionary:");
    let head: Term = call;
    while (head.tag === "typeApply" || (head.tag === "apply" && (head === call || !isSeq(head)))) {
      if (head.tag === "apply") {
        for (let at = head.args.length - 1; at >= 0; at--) operands.push(this.value(nth(head.args, at), isDictionary));
      } else for (let at = head.types.length - 1; at >= 0; at--) operands.push(this.type(nth(head.types, at)));
      head = withoutFreeCasts(head.fn);
    }
    const definition = head.tag === "global" ? this.program.definition(head.name) : undefined;
    const selector = definition && selectorOf(definition);
    const selects = selector !== undefined && operands.length > selector.typeArity;
    const seq = call.tag === "apply" && isSeq(call) ? call : undefined;
    const isUnary =
      call.tag === "apply" && call.args.length === 1 && (call.fn.tag === "typeApply" ? call.fn.fn : call.fn) === head;
    const wrapped = isUnary && definition && isNewtypeConstructor(definition) ? call.args[0] : undefined;
    return new CallPlan(head, isFixed(head), operands, selects ? selector : undefined, seq, wrapped);
  }

  private type(type: Type): Operand {
    return isClosed(type)
      ? new Operand(undefined, new LazyType(type, this.empty.types))
      : new Operand(undefined, undefined, type);
  }

  private value(argument: Term, isMethod: boolean): Operand {
    const term = withoutFreeCasts(argument);
    if (term.tag === "local") return new Operand(term.id);
    if (isFixed(term)) return new Operand(undefined, new Thunk(term, this.empty, undefined));
    // To ask of a dictionary's fields would decode all its methods, though few are needed. An instance runs only once.
    const instance = term.tag === "apply" && !isMethod ? InstanceUse.of(term, this.program) : undefined;
    return new Operand(undefined, undefined, undefined, instance, term);
  }
}
