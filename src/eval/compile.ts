// Core in the form that the machine runs. Variables and types alike are numbered slots, and a function or a thunk copies
// only the slots that it uses. An environment that held all in scope would keep every list that is being consumed alive.
import type { Term, TermOf } from "../core/term.ts";
import type { Type } from "../core/type.ts";
import { freeVariables } from "../core/type-operations.ts";
import { bug } from "../support/invariant.ts";
import type { Builtins } from "./builtins.ts";
import type { Block, Branch, Code, Operand, TypeOperand } from "./value.ts";

/** The slots of one block. */
class Layout {
  size = 0;
  readonly captures: { readonly from: number; readonly to: number }[] = [];
  private readonly bound = new Map<string, number[]>();
  private readonly captured = new Map<string, number>();

  constructor(private readonly outer?: Layout) {}

  slotOf(key: string): number {
    const known = this.bound.get(key)?.at(-1) ?? this.captured.get(key);
    if (known !== undefined) return known;
    this.captures.push({ from: this.outer?.slotOf(key) ?? bug(`${key} is not in scope`), to: this.size });
    this.captured.set(key, this.size);
    return this.size++;
  }

  /** Gives the variables consecutive slots while `work` runs, and tells it the first. */
  within<T>(keys: readonly string[], work: (first: number) => T): T {
    const first = this.size;
    for (const key of keys) this.bound.set(key, [...(this.bound.get(key) ?? []), this.size++]);
    const result = work(first);
    for (const key of keys) this.bound.get(key)?.pop();
    return result;
  }
}

const termKey = ({ id }: { readonly id: number }): string => `variable ${id}`;
const typeKey = ({ id }: { readonly id: number }): string => `type ${id}`;

function withoutCasts(term: Term): Term {
  return term.tag === "cast" ? withoutCasts(term.term) : term;
}

export class Compiler {
  constructor(private readonly builtins: Builtins) {}

  /** Parameters that follow each other, of types or of values, become those of one function. */
  block(whole: Term, outer?: Layout): Block {
    const layout = new Layout(outer);
    const keys: string[] = [];
    const takesType: boolean[] = [];
    let body = withoutCasts(whole);
    for (; body.tag === "lambda" || body.tag === "typeLambda"; body = withoutCasts(body.body)) {
      for (const parameter of body.parameters) {
        keys.push((body.tag === "lambda" ? termKey : typeKey)(parameter));
        takesType.push(body.tag === "typeLambda");
      }
    }
    const code = layout.within(keys, () => this.code(body, layout));
    return { takesType, code, size: layout.size, captures: layout.captures };
  }

  private code(term: Term, layout: Layout): Code {
    switch (term.tag) {
      case "local":
      case "lambda":
      case "typeLambda":
        return { tag: "operand", operand: this.operand(term, layout) };
      case "global":
      case "literal":
      case "constructor":
      case "primitive":
      case "failure":
        return { tag: "constant", term, step: undefined };
      case "apply":
      case "typeApply":
        return this.application(term, layout);
      case "let":
        return layout.within(
          term.bindings.map(({ binder }) => termKey(binder)),
          (first) => {
            const blocks = term.bindings.map((binding) => this.block(binding.term, layout));
            return { tag: "let", first, blocks, body: this.code(term.body, layout) };
          },
        );
      case "case":
        return this.match(term, layout);
      case "cast":
        return this.code(term.term, layout);
      case "obligation": {
        const sides = [this.type(term.left, layout), this.type(term.right, layout)] as const;
        return { tag: "obligation", sides, body: this.code(term.body, layout), span: term.span };
      }
    }
  }

  private application(whole: Term, layout: Layout): Code {
    const args: Operand[] = [];
    let fn = whole;
    for (; fn.tag === "apply" || fn.tag === "typeApply"; fn = withoutCasts(fn.fn)) {
      if (fn.tag === "apply") args.unshift(...fn.args.map((arg) => this.operand(arg, layout)));
      else args.unshift(...fn.types.map((type) => this.type(type, layout)));
    }
    return { tag: "apply", fn: this.code(fn, layout), args };
  }

  private operand(whole: Term, layout: Layout): Operand {
    const term = withoutCasts(whole);
    if (term.tag === "local") return layout.slotOf(termKey(term));
    const isShared = term.tag === "global" || term.tag === "constructor" || term.tag === "literal";
    return { tag: "block", block: this.block(term, layout), isShared, value: undefined };
  }

  private type(type: Type, layout: Layout): number | TypeOperand {
    if (type.tag === "variable") return layout.slotOf(typeKey(type));
    const ids = [...freeVariables(type)];
    return { tag: "type", type, ids, slots: ids.map((id) => layout.slotOf(typeKey({ id }))), last: undefined };
  }

  private match(term: TermOf<"case">, layout: Layout): Code {
    const [only] = term.alternatives;
    if (only?.tag === "constructor" && this.builtins.isTransparent(only.name)) {
      const operand = this.operand(term.subject, layout);
      const keys = only.fields.map(termKey);
      return layout.within(keys, (slot) => ({ tag: "bind", slot, operand, body: this.code(only.body, layout) }));
    }
    // By position, since the subject may have been coerced from another type.
    const branches = new Map<number | bigint, Branch>();
    for (const alternative of term.alternatives) {
      const isData = alternative.tag === "constructor";
      const [types, fields] = isData ? [alternative.existentials, alternative.fields] : [[], []];
      const branch = layout.within([...types.map(typeKey), ...fields.map(termKey)], (first) => {
        return { first, typeCount: types.length, fieldCount: fields.length, body: this.code(alternative.body, layout) };
      });
      branches.set(isData ? this.builtins.variant(alternative.name).index : alternative.value, branch);
    }
    const fallback = term.fallback && this.code(term.fallback, layout);
    return { tag: "case", subject: this.code(term.subject, layout), branches, fallback, span: term.span };
  }
}
