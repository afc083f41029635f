// The procedural blocks of a module.

import { ones } from "../../netlist/constants.ts";
import type { Clocking, Domain, Memory } from "../../netlist/netlist.ts";
import { nth } from "../../support/invariant.ts";
import { type CaseBlock, initialRuns, type MemoryAccess, type RegisterBlock } from "../blocks.ts";
import type { Plan } from "../plan.ts";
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

  case({ subject, targets, rows, fallbacks }: CaseBlock): string[] {
    const { expressions, plan } = this;
    const arm = (labels: string, results: CaseBlock["fallbacks"]): string[] => {
      const body = targets.map((target, at) => `${plan.nameOf(target)} = ${expressions.read(nth(results, at))};`);
      return body.length === 1 ? [`${labels}: ${body[0]}`] : block(`${labels}:`, body);
    };
    const arms = rows.flatMap(({ labels, results }) => {
      const texts = labels.map(({ label, symbol }) => expressions.label(subject.width, label, symbol));
      return arm(fill(texts, ", "), results);
    });
    return block(this.isSystemVerilog ? "always_comb" : "always @(*)", [
      `case (${expressions.read(subject)})`,
      ...indent([...arms, ...arm("default", fallbacks)]),
      "endcase",
    ]);
  }

  registers(registers: RegisterBlock): string[] {
    const { expressions, plan } = this;
    const { clocking, reset } = registers[0].cell;
    const always = this.isSystemVerilog ? "always_ff" : "always";
    const loads = registers.map((net) => `${plan.nameOf(net)} <= ${expressions.read(net.cell.next)};`);
    const enabled = clocking.enable && `if (${expressions.read(clocking.enable)})`;
    if (!reset) return block(`${always} @(${this.edge(clocking)})`, enabled ? block(enabled, loads) : loads);
    const resets = registers.flatMap((net) =>
      net.cell.reset ? [`${plan.nameOf(net)} <= ${expressions.read(net.cell.reset.value)};`] : [],
    );
    const asserted = reset.activeHigh ? expressions.read(reset.signal) : `!(${expressions.read(reset.signal)})`;
    const wakes = ` or ${reset.activeHigh ? "posedge" : "negedge"} ${expressions.read(reset.signal)}`;
    return block(`${always} @(${this.edge(clocking)}${reset.asynchronous ? wakes : ""})`, [
      `if (${asserted.replace(/^!\((\w+)\)$/, "!$1")}) begin`,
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

  private edge({ clock, edge }: Clocking): string {
    return `${edge === "rising" ? "posedge" : "negedge"} ${this.plan.nameOf(clock)}`;
  }
}
