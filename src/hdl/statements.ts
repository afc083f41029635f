// Turns trees of multiplexers back into the `if` and `case` statements that a person would write.
import { isChoice, soleReaders } from "../netlist/choices.ts";
import { narrowableOperands } from "../netlist/demand.ts";
import type { CaseArm, Component, LogicOf, Net } from "../netlist/netlist.ts";
import { bug } from "../support/invariant.ts";
import { groupBy } from "./text.ts";

/** A smaller tree of two-way choices reads better as an expression. */
const MIN_STATEMENT_SIZE = 3;
/** In steps of an `else if` chain, of which a nested statement counts as several. */
const MAX_DEPTH = 64;
const NESTING = 8;
/** Longer cases share a statement only if they have the same labels. */
const MAX_PADDED_ARMS = 32;

export type Label = Omit<CaseArm, "result">;

export interface Assignment {
  readonly target: Net;
  readonly value: Net;
}

export interface Row {
  readonly labels: readonly Label[];
  readonly body: readonly Statement[];
}

export type Statement =
  | ({ readonly kind: "assign" } & Assignment)
  /** One of the two branches may be empty. */
  | {
      readonly kind: "if";
      readonly condition: Net;
      readonly whenTrue: readonly Statement[];
      readonly whenFalse: readonly Statement[];
    }
  | {
      readonly kind: "case";
      readonly subject: Net;
      readonly rows: readonly Row[];
      readonly fallback: readonly Statement[];
    };

/** Every net that the statements read, as often as they do. */
export function readsOf(statements: readonly Statement[]): Net[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "assign") return [statement.value];
    if (statement.kind === "if")
      return [statement.condition, ...readsOf([...statement.whenTrue, ...statement.whenFalse])];
    return [statement.subject, ...readsOf([...statement.rows.flatMap((row) => row.body), ...statement.fallback])];
  });
}

export interface Branch {
  /** The last branch may have none. */
  readonly condition: Net | undefined;
  /** The value of the condition for which the branch is taken. */
  readonly holds: boolean;
  readonly body: readonly Statement[];
}

/** An `if` with its `else if` and `else` parts, none of them empty without need. */
export function branchesOf({ condition, whenTrue, whenFalse }: Extract<Statement, { kind: "if" }>): Branch[] {
  if (whenTrue.length === 0) return [{ condition, holds: false, body: whenFalse }];
  const first = { condition, holds: true, body: whenTrue };
  const [next, more] = whenFalse;
  if (next?.kind === "if" && !more) return [first, ...branchesOf(next)];
  return next ? [first, { condition: undefined, holds: true, body: whenFalse }] : [first];
}

export class Decisions {
  /** The choices that are the outermost statement of a combinational block. */
  readonly roots = new Set<Net>();
  /** The choices that are a branch of another statement, and so have no signal. */
  readonly nested = new Set<Net>();

  constructor(component: Component) {
    const { nets } = component;
    const parents = new Map(
      [...soleReaders(component)].filter(([net, reader]) => isChoice(net) && (net.name ?? reader.name) === reader.name),
    );
    const trees = new Map<Net, { readonly size: number; readonly depth: number }>();
    for (const net of nets.filter(isChoice)) {
      const { cell } = net;
      let [size, depth] = [cell.kind === "case" ? MIN_STATEMENT_SIZE : 1, 1];
      for (const branch of new Set(narrowableOperands(cell))) {
        const tree = parents.has(branch) ? trees.get(branch) : undefined;
        const below = (tree?.depth ?? 0) + (cell.kind === "mux" && cell.low === branch ? 1 : NESTING);
        if (!tree || below > MAX_DEPTH) parents.delete(branch);
        else [size, depth] = [size + tree.size, Math.max(depth, below)];
      }
      trees.set(net, { size, depth });
    }
    for (const [net, { size }] of [...trees].reverse()) {
      const parent = parents.get(net);
      if (!parent && size >= MIN_STATEMENT_SIZE) this.roots.add(net);
      if (parent && (parent.cell.kind === "register" || this.roots.has(parent) || this.nested.has(parent)))
        this.nested.add(net);
    }
  }

  /** Assignments that are decided by the same net share a statement. A register that keeps its value needs none. */
  statements(assignments: readonly Assignment[]): Statement[] {
    const opens = ({ target, value }: Assignment): boolean => (target === value ? this.roots : this.nested).has(value);
    const needed = assignments.filter((each) => each.target !== each.value || opens(each));
    return groupBy(needed, (each) => (opens(each) ? selectorKey(each.value) : `=${each.target.id}`)).flatMap(
      (group): Statement[] => {
        const { cell } = group[0].value;
        if (!opens(group[0])) return [{ kind: "assign", ...group[0] }];
        if (cell.kind !== "mux") return this.cases(group);
        const branch = (side: "high" | "low"): Statement[] =>
          this.statements(
            group.map(({ target, value }) => ({ target, value: value.cell.kind === "mux" ? value.cell[side] : value })),
          );
        return [{ kind: "if", condition: cell.select, whenTrue: branch("high"), whenFalse: branch("low") }];
      },
    );
  }

  /** One statement, but for the targets that would have a nested choice written twice in it. */
  private cases(group: readonly Assignment[]): Statement[] {
    const cells = group.map(({ value }) => (value.cell.kind === "case" ? value.cell : bug("a choice of no kind")));
    const [first] = cells;
    if (!first) return [];
    const rows = rowsOf(cells);
    const repeats = cells.map(({ fallback }, column) => {
      const nested = [fallback, ...rows.map(({ results }) => results[column])].filter(
        (net) => net && this.nested.has(net),
      );
      return new Set(nested).size < nested.length;
    });
    if (group.length > 1 && repeats.includes(true)) {
      const apart = group.filter((_, column) => repeats[column]).flatMap((alone) => this.cases([alone]));
      return [...this.cases(group.filter((_, column) => !repeats[column])), ...apart];
    }
    const body = (results: readonly Net[]): Statement[] =>
      this.statements(group.map(({ target }, column) => ({ target, value: results[column] ?? target })));
    const bodies = rows.map(({ labels, results }) => ({ labels, body: body(results) }));
    return [{ kind: "case", subject: first.subject, rows: bodies, fallback: body(cells.map((cell) => cell.fallback)) }];
  }
}

/** Equal for choices that can share a statement. */
export function selectorKey({ cell }: Net): string {
  if (cell.kind !== "case") return `if ${cell.kind === "mux" ? cell.select.id : ""}`;
  return `case ${cell.subject.id} ${cell.arms.length > MAX_PADDED_ARMS ? cell.arms.map((arm) => arm.label).join() : ""}`;
}

/** The labels in order, those with the same result in every case together. */
function rowsOf(cells: readonly LogicOf<"case">[]): { labels: Label[]; results: Net[] }[] {
  const fallbacks = cells.map((cell) => cell.fallback);
  const byLabel = new Map<bigint, { label: Label; results: Net[] }>();
  cells.forEach(({ arms }, column) => {
    for (const arm of arms) {
      const row = byLabel.get(arm.label) ?? { label: arm, results: [...fallbacks] };
      row.results[column] = arm.result;
      byLabel.set(arm.label, row);
    }
  });
  const sorted = [...byLabel.values()].sort((a, b) => (a.label.label < b.label.label ? -1 : 1));
  return groupBy(sorted, ({ results }) => results.map((net) => net.id).join()).map((same) => ({
    labels: same.map(({ label }) => label),
    results: same[0].results,
  }));
}
