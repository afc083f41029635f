// The procedural blocks of a module.

import { ones } from "../../netlist/constants.ts";
import type { Clocking, Domain, Memory } from "../../netlist/netlist.ts";
import { initialRuns, type LogicBlock, type MemoryAccess, type RegisterBlock } from "../blocks.ts";
import type { Plan } from "../plan.ts";
import { branchesOf, type Statement } from "../statements.ts";
import { longestPeriod } from "../template/expand.ts";
import { fill, indent } from "../text.ts";
import { type Expressions, literal } from "./expression.ts";

/** Delays count tenths of a picosecond, as in the templates that are written for Clash. */
export const TIMESCALE = "`timescale 100fs/100fs";
const UNITS_PER_PICOSECOND = 10n;

function block(head: string, body: readonly string[]): string[] {
  return [`${head} begin`, ...indent(body), "end"];
}

export class Procedures {
  private readonly isSystemVerilog: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly expressions: Expressions,
  ) {
    this.isSystemVerilog = plan.interfaces.language === "systemverilog";
  }

  logic({ body }: LogicBlock): string[] {
    return block(this.isSystemVerilog ? "always_comb" : "always @(*)", this.statements(body, "="));
  }

  registers({ registers, body }: RegisterBlock): string[] {
    const { expressions, plan } = this;
    const { clocking, reset } = registers[0].cell;
    const always = this.isSystemVerilog ? "always_ff" : "always";
    const loads = this.statements(body, "<=");
    const enabled = clocking.enable && `if (${expressions.read(clocking.enable)})`;
    if (!reset) return block(`${always} @(${this.edge(clocking)})`, enabled ? block(enabled, loads) : loads);
    const resets = registers.flatMap((net) =>
      net.cell.reset ? [`${plan.nameOf(net)} <= ${expressions.read(net.cell.reset.value)};`] : [],
    );
    const asserted = expressions.condition(reset.signal, reset.activeHigh);
    const wakes = ` or ${reset.activeHigh ? "posedge" : "negedge"} ${expressions.read(reset.signal)}`;
    return block(`${always} @(${this.edge(clocking)}${reset.asynchronous ? wakes : ""})`, [
      `if (${asserted}) begin`,
      ...indent(resets),
      ...block(enabled ? `end else ${enabled}` : "end else", loads),
    ]);
  }

  /** Not `always_ff`, which would forbid the `initial` block that fills the memory. */
  accesses(memory: Memory, accesses: readonly [MemoryAccess, ...MemoryAccess[]]): string[] {
    const { expressions, plan } = this;
    const body = accesses.map(({ direction, clocking, address, data }) => {
      const word = `${plan.nameOf(memory)}[${expressions.unsigned(address)}]`;
      const [target, source] = direction === "write" ? [word, expressions.read(data)] : [plan.nameOf(data), word];
      return `${clocking.enable ? `if (${expressions.read(clocking.enable)}) ` : ""}${target} <= ${source};`;
    });
    return block(`always @(${this.edge(accesses[0].clocking)})`, body);
  }

  contents(memory: Memory): string[] {
    const name = this.plan.nameOf(memory);
    const runs = initialRuns(memory).filter(({ word }) => word.mask !== ones(memory.width));
    if (runs.length === 0) return [];
    const index = runs.some(({ first, last }) => first < last) ? this.plan.scope.fresh(`${name}_index`) : undefined;
    const body = runs.map(({ first, last, word }) => {
      const value = literal(memory.width, word);
      if (first === last) return `${name}[${first}] = ${value};`;
      return `for (${index} = ${first}; ${index} <= ${last}; ${index} = ${index} + 1) ${name}[${index}] = ${value};`;
    });
    return [...(index ? [`integer ${index};`] : []), ...block("initial", body)];
  }

  clock(name: string, { period, edge }: Domain): string[] {
    const [idle, active] = edge === "rising" ? ["1'b0", "1'b1"] : ["1'b1", "1'b0"];
    const start = longestPeriod(this.plan.interfaces.design.domains) * UNITS_PER_PICOSECOND;
    const half = `#(64'd${(period * UNITS_PER_PICOSECOND) / 2n})`;
    const ticks = block("forever", [`${name} = ${active};`, `${half} ${name} = ${idle};`, `${half};`]);
    const process = block("initial", [`${name} = ${idle};`, `#(64'd${start});`, ...ticks]);
    return ["// synthesis translate_off", ...process, "// synthesis translate_on"];
  }

  private statements(statements: readonly Statement[], operator: string): string[] {
    const { expressions, plan } = this;
    return statements.flatMap((statement) => {
      if (statement.kind === "assign")
        return [`${plan.nameOf(statement.target)} ${operator} ${expressions.read(statement.value)};`];
      if (statement.kind === "if") {
        const branches = branchesOf(statement).flatMap(({ condition, holds, body }, at) => {
          const test = condition ? `if (${expressions.condition(condition, holds)}) ` : "";
          return [`${at === 0 ? "" : "end else "}${test}begin`, ...indent(this.statements(body, operator))];
        });
        return [...branches, "end"];
      }
      const { subject, rows, fallback } = statement;
      const arm = (labels: string, body: readonly Statement[]): string[] => {
        const lines = this.statements(body, operator);
        return lines.length <= 1 ? [`${labels}: ${lines[0] ?? ";"}`] : block(`${labels}:`, lines);
      };
      const arms = rows.flatMap(({ labels, body }) =>
        arm(
          fill(
            labels.map(({ label, symbol }) => expressions.label(subject.width, label, symbol)),
            ", ",
          ),
          body,
        ),
      );
      return [`case (${expressions.read(subject)})`, ...indent([...arms, ...arm("default", fallback)]), "endcase"];
    });
  }

  private edge({ clock, edge }: Clocking): string {
    return `${edge === "rising" ? "posedge" : "negedge"} ${this.plan.nameOf(clock)}`;
  }
}
