// Turns trees of multiplexers back into the `if` and `case` statements that a person would write.
import { isChoice, soleReaders } from "../netlist/choices.ts";
import { NetSet } from "../netlist/net-set.ts";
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

/** Gives `read` every net that the statements read, as often as they do. */
export function forEachRead(statements: readonly Statement[], read: (net: Net) => void): void {
  for (const statement of statements) {
    if (statement.kind === "assign") read(statement.value);
    else if (statement.kind === "if") {
      read(statement.condition);
      forEachRead(statement.whenTrue, read);
      forEachRead(statement.whenFalse, read);
    } else {
      read(statement.subject);
      for (const { body } of statement.rows) forEachRead(body, read);
      forEachRead(statement.fallback, read);
    }
  }
}

export function readsOf(statements: readonly Statement[]): Net[] {
  const nets: Net[] = [];
  forEachRead(statements, (net) => nets.push(net));
  return nets;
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
  readonly roots: NetSet;
  /** The choices that are a branch of another statement, and so have no signal. */
  readonly nested: NetSet;

  constructor(component: Component) {
    const { nets } = component;
    this.roots = new NetSet(component);
    this.nested = new NetSet(component);
    const readers = soleReaders(component);
    const choices = nets.filter(isChoice);
    /** By id: the statement that a choice could be a branch of, and the size and depth of the tree below it. */
    const parents = new Array<Net | undefined>(nets.length).fill(undefined);
    const sizes = new Int32Array(nets.length);
    const depths = new Int32Array(nets.length);
    const isBranch = ({ id }: Net): boolean => parents[id] !== undefined;
    choices.forEach(({ id, name }) => {
      const reader = readers[id];
      if (reader && (name ?? reader.name) === reader.name) parents[id] = reader;
    });
    choices.forEach(({ id, cell, operands }) => {
      let size = cell.kind === "case" ? MIN_STATEMENT_SIZE : 1;
      let depth = 1;
      const branches = operands.filter(isBranch);
      for (const branch of branches.length > 1 ? new Set(branches) : branches) {
        const inner = sizes[branch.id] ?? 0;
        const below = (depths[branch.id] ?? 0) + (cell.kind === "mux" && cell.low === branch ? 1 : NESTING);
        if (inner === 0 || below > MAX_DEPTH) parents[branch.id] = undefined;
        else {
          size += inner;
          depth = Math.max(depth, below);
        }
      }
      sizes[id] = size;
      depths[id] = depth;
    });
    choices.reverse().forEach((net) => {
      const parent = parents[net.id];
      if (!parent && (sizes[net.id] ?? 0) >= MIN_STATEMENT_SIZE) this.roots.add(net);
      if (parent && (parent.cell.kind === "register" || this.roots.has(parent) || this.nested.has(parent)))
        this.nested.add(net);
    });
  }

  /** Assignments that are decided by the same net share a statement. A register that keeps its value needs none. */
  statements(assignments: readonly Assignment[]): Statement[] {
    const opens = ({ target, value }: Assignment): boolean => (target === value ? this.roots : this.nested).has(value);
    const needed = assignments.filter((each) => each.target !== each.value || opens(each));
    return groupBy(needed, (each) => (opens(each) ? selectorKey(each.value) : each.target.id)).flatMap(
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
