// A circuit that runs. As in HDL, a clock, reset or enable that is undefined does nothing.
import { writeOperands } from "../../netlist/cells.ts";
import type { BlackBox, Clocking, Component, Memory, MemoryWrite, Net, Register } from "../../netlist/netlist.ts";
import { type Bits, showBits } from "../../support/bits.ts";
import { SimulationFailed } from "../faults.ts";
import { LibraryBox, netArgument, numberArgument } from "./black-boxes.ts";
import { type Circuit, flatten } from "./flatten.ts";
import { type Action, compileLogic, compileStatements, type Statement, sourcesOf } from "./logic.ts";
import { isNarrow, type Slot, Store, UNDEFINED_LEVEL } from "./store.ts";
import { copyCode, sampleCode } from "./words.ts";

/** All that happens at one edge of one clock. Everything samples before anything commits. */
interface Trigger {
  readonly clock: Net;
  readonly activeLevel: number;
  lastLevel: number;
  hasFired: boolean;
  readonly samples: Statement[];
  readonly commits: Statement[];
  /** Those two, once they are complete. */
  compiled?: { readonly sample: Action; readonly commit: Action };
}

/** The registers that a signal resets without waiting for a clock. */
interface Clearing {
  readonly signal: Net;
  readonly activeLevel: number;
  wasAsserted: boolean;
  readonly registers: (readonly [register: Net, value: Net])[];
}

/** Clocks made by registers trigger further registers, but no sound design does so without end. */
const MAX_ROUNDS = 10_000;

export class Machine {
  readonly circuit: Circuit;
  /** The complaints of the assertions that have failed. */
  readonly failures: string[] = [];
  private readonly store: Store;
  private readonly triggers: Trigger[] = [];
  private readonly clearings: Clearing[] = [];
  private readonly computeAll: Action;
  /** Only what clocks and asynchronous resets need, which is far less. */
  private readonly computeControls: Action;
  private readonly readByLogic: ReadonlySet<Net>;
  private isSettled = false;

  constructor(top: Component) {
    this.circuit = flatten(top);
    const { nets, memories } = this.circuit;
    // The upper half holds what each register has sampled and not yet committed.
    this.store = new Store(2 * nets.length);
    for (const net of nets) this.install(net);
    for (const memory of memories) for (const write of memory.writes) this.installWrite(memory, write);
    for (const trigger of this.triggers) {
      const { samples, commits } = trigger;
      trigger.compiled = {
        sample: compileStatements(samples, this.store),
        commit: compileStatements(commits, this.store),
      };
    }
    const controls = [...this.triggers.map(({ clock }) => clock), ...this.clearings.map(({ signal }) => signal)];
    this.computeControls = compileLogic(controls, this.store);
    const needed = [
      ...this.circuit.outputs,
      ...nets.flatMap((net) =>
        net.cell.kind === "blackBox" || sourcesOf(net).length === 0 ? [net, ...net.operands] : [],
      ),
      ...memories.flatMap(({ writes }) => writes.flatMap(writeOperands)),
    ];
    this.computeAll = compileLogic(needed, this.store);
    this.readByLogic = new Set(nets.flatMap(sourcesOf));
  }

  /** Changes an input or a generated signal. `propagate` must follow. */
  drive(net: Net, bits: Bits): void {
    this.store.set(net, bits);
    if (this.readByLogic.has(net)) this.isSettled = false;
  }

  observe(net: Net): Bits {
    this.settle();
    return this.store.get(net);
  }

  propagate(): void {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!this.isSettled) this.computeControls();
      const hasTicked = this.tick();
      if (!this.applyResets() && !hasTicked) return;
    }
    throw new SimulationFailed("the design does not come to rest: its registers keep clocking or resetting each other");
  }

  private settle(): void {
    if (!this.isSettled) this.computeAll();
    this.isSettled = true;
  }

  private tick(): boolean {
    const { triggers } = this;
    let hasFired = false;
    for (const trigger of triggers) {
      const level = this.store.level(trigger.clock);
      trigger.hasFired = level === trigger.activeLevel && trigger.lastLevel === 1 - level;
      hasFired ||= trigger.hasFired;
      trigger.lastLevel = level;
    }
    if (!hasFired) return false;
    this.settle();
    for (const trigger of triggers) if (trigger.hasFired) trigger.compiled?.sample();
    for (const trigger of triggers) if (trigger.hasFired) trigger.compiled?.commit();
    this.isSettled = false;
    return true;
  }

  private applyResets(): boolean {
    let hasChanged = false;
    for (const clearing of this.clearings) {
      const isAsserted = this.store.level(clearing.signal) === clearing.activeLevel;
      if (isAsserted && !clearing.wasAsserted) {
        this.settle();
        for (const [register, value] of clearing.registers) this.store.copy(register, value);
        this.isSettled = false;
        hasChanged = true;
      }
      clearing.wasAsserted = isAsserted;
    }
    return hasChanged;
  }

  private triggerOf({ clock, edge }: Pick<Clocking, "clock" | "edge">): Trigger {
    const activeLevel = Number(edge === "rising");
    const known = this.triggers.find((trigger) => trigger.clock === clock && trigger.activeLevel === activeLevel);
    const trigger = known ?? {
      clock,
      activeLevel,
      lastLevel: UNDEFINED_LEVEL,
      hasFired: false,
      samples: [],
      commits: [],
    };
    if (!known) this.triggers.push(trigger);
    return trigger;
  }

  private isEnabled({ enable }: Clocking): boolean {
    return !enable || this.store.level(enable) === 1;
  }

  private install(net: Net): void {
    const { store } = this;
    const { cell } = net;
    const initial = cell.kind === "constant" ? cell.bits : cell.kind === "register" ? cell.initial : undefined;
    if (initial) store.set(net, initial);
    else store.clear(net);
    if (cell.kind === "register") this.installRegister(net, cell);
    if (cell.kind === "blackBox" && cell.name === LibraryBox.assert) this.installAssertion(cell);
    if (cell.kind === "read" && cell.clocking) {
      const { clocking, memory, address } = cell;
      this.installState(net, clocking, (next) => () => {
        store.set(next, this.isEnabled(clocking) ? store.read(memory, address) : store.get(net));
      });
    }
  }

  private installState(net: Net, clocking: Clocking, sampleInto: (next: Slot) => Statement): void {
    const next = { ...net, id: net.id + this.circuit.nets.length };
    const trigger = this.triggerOf(clocking);
    trigger.samples.push(sampleInto(next));
    trigger.commits.push(isNarrow(net) ? copyCode(net, next) : () => this.store.copy(net, next));
  }

  private installRegister(net: Net, register: Register): void {
    const { store } = this;
    const { clocking, reset, next: input } = register;
    const activeLevel = Number(reset?.activeHigh);
    const sampleWide = (next: Slot): void => {
      if (reset && store.level(reset.signal) === activeLevel) store.copy(next, reset.value);
      else store.copy(next, this.isEnabled(clocking) ? input : net);
    };
    this.installState(net, clocking, (next) =>
      isNarrow(net) ? sampleCode(next, net, register) : () => sampleWide(next),
    );
    if (!reset?.asynchronous) return;
    const { signal } = reset;
    const known = this.clearings.find((each) => each.signal === signal && each.activeLevel === activeLevel);
    const clearing = known ?? { signal, activeLevel, wasAsserted: false, registers: [] };
    if (!known) this.clearings.push(clearing);
    clearing.registers.push([net, reset.value]);
  }

  private installWrite(memory: Memory, { clocking, address, data }: MemoryWrite): void {
    const { store } = this;
    const trigger = this.triggerOf(clocking);
    let pending: readonly [index: number, word: Bits] | undefined;
    trigger.samples.push(() => {
      const index = this.isEnabled(clocking) ? store.addressIn(memory, address) : undefined;
      pending = index === undefined ? undefined : [index, store.get(data)];
    });
    trigger.commits.push(() => pending && store.write(memory, ...pending));
  }

  private installAssertion(box: BlackBox): void {
    const edge = numberArgument(box, 1) === 1n ? "rising" : "falling";
    const [message, holds, actual, expected] = [
      box.args[2]?.literal,
      netArgument(box, 3),
      box.args[4]?.net,
      box.args[5]?.net,
    ];
    const show = (net: Net): string => showBits(this.store.get(net), net.width, "x");
    this.triggerOf({ clock: netArgument(box, 0), edge }).samples.push(() => {
      if (this.store.level(holds) === 1) return;
      const detail = actual && expected ? `expected: ${show(expected)}, actual: ${show(actual)}` : "not as expected";
      this.failures.push(`${message}, ${detail}`);
    });
  }
}
