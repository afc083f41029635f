// Turns a chain of operands and operators into a tree. It uses stacks, not recursion: vectors make long chains.
import { bug } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import type { ChainItem, Fixity } from "../syntax/tree.ts";
import type { Renamer } from "./scope.ts";

export interface Operator<Tree> {
  readonly text: string;
  readonly span: Span;
  readonly fixity: Fixity | undefined;
  readonly combine: (left: Tree, right: Tree) => Tree;
}

export interface ChainSyntax<Operand, Written, Tree> {
  readonly operand: (operand: Operand) => Tree;
  readonly operator: (operator: Written) => Operator<Tree>;
  readonly negate: (operand: Tree, minus: Span) => Tree;
}

/** An operator or a prefix minus, as far as grouping is concerned. */
export type Placed = Pick<Operator<never>, "text" | "span" | "fixity">;

const DEFAULT_FIXITY: Fixity = { associativity: "left", precedence: 9 };
const NEGATION: Fixity = { associativity: "left", precedence: 6 };

/** Which of two neighbouring operators takes the operand between them. */
export function tighter(left: Placed, right: Placed): "left" | "right" | "none" {
  const [first, second] = [left.fixity ?? DEFAULT_FIXITY, right.fixity ?? DEFAULT_FIXITY];
  if (first.precedence !== second.precedence) return first.precedence > second.precedence ? "left" : "right";
  return first.associativity === second.associativity ? first.associativity : "none";
}

function showFixity({ fixity = DEFAULT_FIXITY }: Placed): string {
  return `\`${{ left: "infixl", right: "infixr", none: "infix" }[fixity.associativity]} ${fixity.precedence}\``;
}

export function reportClash(left: Placed, right: Placed, renamer: Renamer): void {
  const message = `\`${left.text}\` and \`${right.text}\` cannot be combined without parentheses`;
  renamer.error(right.span, "operator-precedence", message, {
    label: `this is ${showFixity(right)}`,
    related: [{ span: left.span, label: `this is ${showFixity(left)}` }],
    hint: "add parentheses to say which applies first",
  });
}

/** `root` is the operator that is applied last. */
export function resolveChain<Operand, Written, Tree>(
  items: readonly ChainItem<Operand, Written>[],
  syntax: ChainSyntax<Operand, Written, Tree>,
  renamer: Renamer,
): { readonly tree: Tree; readonly root: Placed | undefined } {
  const operands: Tree[] = [];
  const pending: (Placed & { readonly combine?: Operator<Tree>["combine"] })[] = [];
  const pop = (): Tree => operands.pop() ?? bug("an operator without an operand");
  const reduce = (): void => {
    const { combine, span } = pending.pop() ?? bug("no operator to apply");
    const right = pop();
    operands.push(combine ? combine(pop(), right) : syntax.negate(right, span));
  };
  for (const item of items) {
    if (item.tag === "operand") operands.push(syntax.operand(item.operand));
    else if (item.tag === "minus") {
      const minus = { text: "-", span: item.span, fixity: NEGATION };
      const before = pending.at(-1);
      if (before && tighter(before, minus) !== "right") reportClash(before, minus, renamer);
      pending.push(minus);
    } else {
      const operator = syntax.operator(item.operator);
      for (let before = pending.at(-1); before; before = pending.at(-1)) {
        const winner = tighter(before, operator);
        if (winner === "right") break;
        if (winner === "none") reportClash(before, operator, renamer);
        reduce();
      }
      pending.push(operator);
    }
  }
  const root = pending[0];
  while (pending.length > 0) reduce();
  return { tree: pop(), root };
}
