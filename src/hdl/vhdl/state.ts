// The processes of an architecture.
import type { Clocking, Domain, Memory, Net } from "../../netlist/netlist.ts";
import { nth } from "../../support/invariant.ts";
import { initialRuns, type LogicBlock, type MemoryAccess, type RegisterBlock } from "../blocks.ts";
import type { Plan } from "../plan.ts";
import { branchesOf, type Label, readsOf, type Statement } from "../statements.ts";
import { longestPeriod } from "../template/expand.ts";
import { fill, indent } from "../text.ts";
import type { Expressions } from "./expression.ts";
import { literal, plainType, signalType, subtype } from "./types.ts";

function when(condition: string | undefined, body: readonly string[]): readonly string[] {
  return condition ? [`if ${condition} then`, ...indent(body), "end if;"] : body;
}

export class Processes {
  constructor(
    private readonly plan: Plan,
    private readonly expressions: Expressions,
  ) {}

  logic({ body }: LogicBlock): string[] {
    return this.process(readsOf(body), this.statements(body));
  }

  registers({ registers, body: loading }: RegisterBlock): string[] {
    const { expressions } = this;
    const { clocking, reset } = registers[0].cell;
    const loads = this.statements(loading);
    const enable = clocking.enable && expressions.read(clocking.enable, "bool");
    if (!reset) return this.process([clocking.clock], when(this.edge(clocking), when(enable, loads)));
    const values = registers.map(({ cell }) => cell.reset?.value ?? reset.value);
    const asserted = [
      `if ${expressions.operand(reset.signal, "bit")} = '${reset.activeHigh ? 1 : 0}' then`,
      ...indent(registers.map((net, at) => this.assign(net, nth(values, at)))),
    ];
    if (reset.asynchronous) {
      const body = [...asserted, `elsif ${this.edge(clocking)} then`, ...indent(when(enable, loads)), "end if;"];
      return this.process([clocking.clock, reset.signal, ...values], body);
    }
    const body = [...asserted, enable ? `elsif ${enable} then` : "else", ...indent(loads), "end if;"];
    return this.process([clocking.clock], when(this.edge(clocking), body));
  }

  memory(memory: Memory): string[] {
    const name = this.plan.nameOf(memory);
    const type = this.plan.scope.fresh(`${name}_type`);
    const word = { type: plainType(memory.width), width: memory.width };
    const contents = initialRuns(memory).map(
      (run) => `${run.first === run.last ? run.first : `${run.first} to ${run.last}`} => ${literal(word, run.word)}`,
    );
    const initial = contents.length > 0 ? ` := (\n    ${fill(contents, ", ")})` : "";
    return [
      `type ${type} is array (0 to ${memory.depth - 1}) of ${subtype(word)};`,
      `${memory.writes.length === 0 && initial ? "constant" : "signal"} ${name} : ${type}${initial};`,
    ];
  }

  accesses(memory: Memory, accesses: readonly [MemoryAccess, ...MemoryAccess[]]): string[] {
    const { plan, expressions } = this;
    const body = accesses.flatMap(({ direction, clocking, address, data }) => {
      const word = `${plan.nameOf(memory)}(${expressions.index(address)})`;
      const guard = expressions.withinDepth(address, memory.depth);
      const enable =
        clocking.enable &&
        (guard ? expressions.operand(clocking.enable, "bool") : expressions.read(clocking.enable, "bool"));
      const condition = [enable, guard].filter(Boolean).join(" and ");
      return when(condition, [
        direction === "write" ? `${word} <= ${expressions.read(data)};` : `${plan.nameOf(data)} <= ${word};`,
      ]);
    });
    const { clocking } = accesses[0];
    return this.process([clocking.clock], when(this.edge(clocking), body));
  }

  clock(name: string, { period, edge }: Domain): string[] {
    const [idle, active] = edge === "rising" ? ["'0'", "'1'"] : ["'1'", "'0'"];
    const half = `wait for ${period} ps / 2;`;
    const ticks = ["loop", ...indent([`${name} <= ${active};`, half, `${name} <= ${idle};`, half]), "end loop;"];
    const start = `wait for ${longestPeriod(this.plan.interfaces.design.domains)} ps;`;
    const process = ["process", "begin", ...indent([`${name} <= ${idle};`, start, ...ticks]), "end process;"];
    return ["-- pragma translate_off", ...process, "-- pragma translate_on"];
  }

  private assign(target: Net, value: Net): string {
    return `${this.plan.nameOf(target)} <= ${this.expressions.read(value, this.plan.assignedPorts.get(target)?.type)};`;
  }

  private statements(statements: readonly Statement[]): string[] {
    const { plan, expressions } = this;
    return statements.flatMap((statement) => {
      if (statement.kind === "assign") return [this.assign(statement.target, statement.value)];
      if (statement.kind === "if") {
        const branches = branchesOf(statement).flatMap(({ condition, holds, body }, at) => [
          condition ? `${at === 0 ? "if" : "elsif"} ${expressions.condition(condition, holds)} then` : "else",
          ...indent(this.statements(body)),
        ]);
        return [...branches, "end if;"];
      }
      const { subject, rows, fallback } = statement;
      const type = signalType(subject);
      const choice = ({ label, symbol }: Label): string =>
        symbol !== undefined && type === plainType(subject.width)
          ? plan.constantName(symbol, subject.width, label)
          : literal({ type, width: subject.width }, { value: label, mask: 0n });
      const arm = (choices: string, body: readonly Statement[]): string[] => {
        const lines = this.statements(body);
        return lines.length <= 1
          ? [`when ${choices} => ${lines[0] ?? "null;"}`]
          : [`when ${choices} =>`, ...indent(lines)];
      };
      const arms = rows.flatMap(({ labels, body }) => arm(fill(labels.map(choice), " | "), body));
      return [`case ${plan.nameOf(subject)} is`, ...indent([...arms, ...arm("others", fallback)]), "end case;"];
    });
  }

  private process(reads: readonly Net[], body: readonly string[]): string[] {
    const { plan } = this;
    const names = new Set(reads.flatMap((net) => plan.signalsIn(net)).map((net) => plan.nameOf(net)));
    return [`process (${fill([...names], ", ")})`, "begin", ...indent(body), "end process;"];
  }

  private edge({ clock, edge }: Clocking): string {
    const name = this.plan.nameOf(clock);
    if (signalType(clock) === "bit") return `${edge}_edge(${name})`;
    return `${name}'event and ${this.expressions.operand(clock, "bit")} = '${edge === "rising" ? 1 : 0}'`;
  }
}
