// Turns Core into closures of the host, which the machine runs.
import { compare, type GroundType } from "../core/ground-types.ts";
import { showType } from "../core/print-type.ts";
import type { Term, TermOf } from "../core/term.ts";
import type { Type } from "../core/type.ts";
import { freeVariables } from "../core/type-operations.ts";
import type { GlobalName } from "../support/names.ts";
import type { Builtins } from "./builtins.ts";
import {
  application,
  awaitArguments,
  type Branch,
  choice,
  construction,
  constructorCallee,
  recursiveLet,
} from "./forms.ts";
import { type Key, Layout, termKey, typeKey } from "./layout.ts";
import {
  argumentsFrom,
  capture,
  constantOperand,
  madeOperand,
  Operand,
  rememberedOperand,
  suspend,
  typeOperand,
} from "./operands.ts";
import { primitiveCallee } from "./primitives.ts";
import type { Stack } from "./stack.ts";
import { atHand, type Block, type Code, delay, errorValue, integerValue, type Lazy, type Slots } from "./value.ts";

type Constant = TermOf<"global" | "literal" | "constructor" | "primitive" | "failure">;

function withoutCasts(term: Term): Term {
  return term.tag === "cast" ? withoutCasts(term.term) : term;
}

function headOf(term: Term): Term {
  return term.tag === "apply" || term.tag === "typeApply" ? headOf(withoutCasts(term.fn)) : term;
}

/** Those of a constraint tuple are left out: one may be a hidden reset, whose whole past would stay alive. */
const MAKES_DICTIONARY = /\.\$(?:instance:|super\d+:(?!ConstraintTuple))/;

/** Whether an application gives a dictionary or a literal, which is worth keeping for the next call. */
function isEvidence(term: Term, head: Term): boolean {
  if (head.tag === "primitive") return head.name === "natValue";
  if (head.tag !== "global") return false;
  if (head.name !== "GHC.Num.fromInteger") return MAKES_DICTIONARY.test(head.name);
  return term.tag === "apply" && term.args.at(-1)?.tag === "literal";
}

export class Compiler {
  constructor(
    private readonly builtins: Builtins,
    private readonly stack: Stack,
    private readonly global: (name: GlobalName) => Lazy,
  ) {}

  /** Parameters that follow each other, of types or of values, become those of one function. */
  block(whole: Term, outer?: Layout): Block {
    const layout = new Layout(outer);
    const keys: Key[] = [];
    const takesType: boolean[] = [];
    let body = withoutCasts(whole);
    for (; body.tag === "lambda" || body.tag === "typeLambda"; body = withoutCasts(body.body)) {
      for (const parameter of body.parameters) {
        keys.push((body.tag === "lambda" ? termKey : typeKey)(parameter));
        takesType.push(body.tag === "typeLambda");
      }
    }
    const code = layout.within(keys, () => this.code(body, layout));
    return {
      takesType,
      code,
      size: layout.size,
      captures: layout.captures,
      selects: this.selection(body, keys.at(-1)),
    };
  }

  private selection(body: Term, parameter: Key | undefined): Block["selects"] {
    if (body.tag === "local" && termKey(body) === parameter) return "whole";
    if (body.tag !== "case" || body.fallback || body.alternatives.length !== 1) return undefined;
    const [only] = body.alternatives;
    const { subject } = body;
    if (subject.tag !== "local" || termKey(subject) !== parameter || only?.tag !== "constructor") return undefined;
    const result = withoutCasts(only.body);
    const index = result.tag === "local" ? only.fields.findLastIndex(({ id }) => id === result.id) : -1;
    if (index < 0 || this.builtins.variant(only.name).index !== 0) return undefined;
    return this.builtins.isTransparent(only.name) ? "whole" : index;
  }

  private code(term: Term, layout: Layout): Code {
    switch (term.tag) {
      case "apply":
      case "typeApply":
        return this.application(term, layout);
      case "let":
        return layout.within(
          term.bindings.map(({ binder }) => termKey(binder)),
          (places) => {
            const blocks = term.bindings.map((binding) => this.block(binding.term, layout));
            return recursiveLet(places, blocks, this.code(term.body, layout));
          },
        );
      case "case":
        return this.match(term, layout);
      case "cast":
        return this.code(term.term, layout);
      case "obligation":
        return this.obligation(term, layout);
      default: {
        const operand = this.operand(term, layout);
        return (slots) => operand.from(slots) as Lazy;
      }
    }
  }

  private operands(whole: Term, layout: Layout, operands: Operand[] = []): Operand[] {
    if (whole.tag !== "apply" && whole.tag !== "typeApply") return operands;
    this.operands(withoutCasts(whole.fn), layout, operands);
    if (whole.tag === "apply") for (const arg of whole.args) operands.push(this.operand(arg, layout));
    else for (const type of whole.types) operands.push(this.type(type, layout));
    return operands;
  }

  private application(term: Term, layout: Layout): Code {
    const { stack } = this;
    const head = headOf(term);
    const operands = this.operands(term, layout);
    if (head.tag === "constructor") return construction(this.builtins, head.name, operands);
    if (head.tag !== "let" && head.tag !== "case" && head.tag !== "obligation") {
      return application(stack, this.operand(head, layout), operands);
    }
    const fn = this.code(head, layout);
    return (slots) => {
      stack.push(stack.apply, argumentsFrom(operands, 0, slots));
      return fn(slots);
    };
  }

  private operand(whole: Term, layout: Layout): Operand {
    const term = withoutCasts(whole);
    switch (term.tag) {
      case "local":
        return new Operand(false, layout.slotOf(termKey(term)));
      case "global":
      case "literal":
      case "constructor":
      case "primitive":
      case "failure":
        return constantOperand(false, () => this.constant(term));
      default:
        return this.compound(term, layout);
    }
  }

  private compound(term: Term, layout: Layout): Operand {
    const head = headOf(term);
    if (head.tag === "constructor") {
      const operands = this.operands(term, layout);
      const make = construction(this.builtins, head.name, operands);
      if (operands.every(({ isConstant }) => isConstant)) return constantOperand(false, make);
      // `[]` and `Nothing` depend only on types.
      return term.tag === "typeApply" && operands.every(({ isType }) => isType)
        ? rememberedOperand(false, this.typeSlots(term, layout), make)
        : madeOperand(make);
    }
    const block = this.block(term, layout);
    const make = (slots: Slots): Lazy => suspend(block, capture(block, slots, new Array(block.size)));
    if (!isEvidence(term, head)) return madeOperand(make);
    const read = block.captures.filter((_, index) => index % 2 === 0);
    return rememberedOperand(false, read, make);
  }

  private typeSlots(term: Term, layout: Layout): number[] {
    if (term.tag !== "typeApply") return [];
    const ids = term.types.flatMap((type) => [...freeVariables(type)]);
    return [...this.typeSlots(withoutCasts(term.fn), layout), ...ids.map((id) => layout.slotOf(typeKey({ id })))];
  }

  private type(type: Type, layout: Layout): Operand {
    if (type.tag === "variable") return new Operand(true, layout.slotOf(typeKey(type)));
    const ids = type.tag === "constructor" && type.args.length === 0 ? [] : [...freeVariables(type)];
    const read = ids.map((id) => layout.slotOf(typeKey({ id })));
    return typeOperand(this.builtins.types, type, ids, read);
  }

  private constant(term: Constant): Lazy {
    const { builtins } = this;
    switch (term.tag) {
      case "global":
        return this.global(term.name);
      case "literal":
        if (typeof term.value === "string") return builtins.string(term.value);
        return typeof term.value === "number" ? { tag: "number", constant: term.value } : integerValue(term.value);
      case "constructor":
        return delay(awaitArguments(constructorCallee(builtins, builtins.variant(term.name))));
      case "primitive":
        return delay(awaitArguments(primitiveCallee(term.name, term.span, builtins)));
      case "failure":
        return errorValue(term.message, term.span);
    }
  }

  private obligation({ left, right, body, span }: TermOf<"obligation">, layout: Layout): Code {
    const { types } = this.builtins;
    const [first, second] = [this.type(left, layout), this.type(right, layout)];
    const code = this.code(body, layout);
    const show = (side: GroundType): string => `\`${showType(types.toType(side), types.program)}\``;
    return (slots) => {
      const [a, b] = [first.from(slots) as GroundType, second.from(slots) as GroundType];
      if (compare(a, b) !== "apart") return code(slots);
      return errorValue(`this needs ${show(a)} and ${show(b)} to be one type`, span);
    };
  }

  private match(term: TermOf<"case">, layout: Layout): Code {
    const { builtins, stack } = this;
    const [only] = term.alternatives;
    if (only?.tag === "constructor" && builtins.isTransparent(only.name)) {
      const operand = this.operand(term.subject, layout);
      return layout.within(only.fields.map(termKey), ([place = 0]) => {
        const body = this.code(only.body, layout);
        return (slots) => {
          slots[place] = operand.from(slots);
          return body(slots);
        };
      });
    }
    const choose = this.choice(term, layout);
    const subject = withoutCasts(term.subject);
    if (subject.tag === "local") {
      const place = layout.slotOf(termKey(subject));
      return (slots) => {
        const value = atHand(slots[place] as Lazy);
        if (value) return choose(value, slots);
        stack.push(choose, slots);
        return slots[place] as Lazy;
      };
    }
    const code = this.code(subject, layout);
    return (slots) => {
      stack.push(choose, slots);
      return code(slots);
    };
  }

  private choice(term: TermOf<"case">, layout: Layout): ReturnType<typeof choice> {
    const constructors: (Branch | undefined)[] = [];
    let literals: Map<bigint, Code> | undefined;
    for (const alternative of term.alternatives) {
      if (alternative.tag === "literal") {
        literals ??= new Map();
        literals.set(alternative.value, this.code(alternative.body, layout));
        continue;
      }
      const { name, existentials, fields, body } = alternative;
      constructors[this.builtins.variant(name).index] = layout.within(
        [...existentials.map(typeKey), ...fields.map(termKey)],
        (places) => ({ places, typeCount: existentials.length, body: this.code(body, layout) }),
      );
    }
    const fallback = term.fallback && this.code(term.fallback, layout);
    return choice(this.builtins, { constructors, literals, fallback, span: term.span });
  }
}
