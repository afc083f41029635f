// A circuit that runs. As in HDL, a clock, reset or enable that is undefined does nothing.
import type { BlackBox, Clocking, Component, Memory, MemoryWrite, Net, Register } from "../../netlist/netlist.ts";
import { type Bits, showBits } from "../../support/bits.ts";
import { SimulationFailed } from "../faults.ts";
import { LibraryBox, netArgument, numberArgument } from "./black-boxes.ts";
import { type Circuit, flatten } from "./flatten.ts";
import { type Action, compileLogic, sourcesOf } from "./logic.ts";
import { type Slot, Store, UNDEFINED_LEVEL } from "./store.ts";

/** All that happens at one edge of one clock. Everything samples before anything commits. */
interface Trigger {
  readonly clock: Net;
  readonly activeLevel: number;
  lastLevel: number;
  readonly sample: Action[];
  readonly commit: Action[];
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
  private readonly triggers = new Map<string, Trigger>();
  private readonly clearings = new Map<string, Clearing>();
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
    const clocks = [...this.triggers.values()].map(({ clock }) => clock);
    const resets = [...this.clearings.values()].map(({ signal }) => signal);
    this.computeControls = compileLogic([...clocks, ...resets], this.store);
    this.computeAll = compileLogic(nets, this.store);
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
    const fired: Trigger[] = [];
    for (const trigger of this.triggers.values()) {
      const level = this.store.level(trigger.clock);
      if (level === trigger.activeLevel && trigger.lastLevel === 1 - level) fired.push(trigger);
      trigger.lastLevel = level;
    }
    if (fired.length === 0) return false;
    this.settle();
    for (const { sample } of fired) for (const action of sample) action();
    for (const { commit } of fired) for (const action of commit) action();
    this.isSettled = false;
    return true;
  }

  private applyResets(): boolean {
    let hasChanged = false;
    for (const clearing of this.clearings.values()) {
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
    const key = `${clock.id} ${edge}`;
    const activeLevel = Number(edge === "rising");
    const trigger = this.triggers.get(key) ?? {
      clock,
      activeLevel,
      lastLevel: UNDEFINED_LEVEL,
      sample: [],
      commit: [],
    };
    this.triggers.set(key, trigger);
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
      this.installState(net, clocking, (next) => {
        store.set(next, this.isEnabled(clocking) ? store.read(memory, address) : store.get(net));
      });
    }
  }

  private installState(net: Net, clocking: Clocking, sample: (next: Slot) => void): void {
    const next = { ...net, id: net.id + this.circuit.nets.length };
    const trigger = this.triggerOf(clocking);
    trigger.sample.push(() => sample(next));
    trigger.commit.push(() => this.store.copy(net, next));
  }

  private installRegister(net: Net, { clocking, reset, next: input }: Register): void {
    const { store } = this;
    const activeLevel = Number(reset?.activeHigh);
    this.installState(net, clocking, (next) => {
      if (reset && store.level(reset.signal) === activeLevel) store.copy(next, reset.value);
      else store.copy(next, this.isEnabled(clocking) ? input : net);
    });
    if (!reset?.asynchronous) return;
    const key = `${reset.signal.id} ${activeLevel}`;
    const clearing = this.clearings.get(key) ?? {
      signal: reset.signal,
      activeLevel,
      wasAsserted: false,
      registers: [],
    };
    this.clearings.set(key, clearing);
    clearing.registers.push([net, reset.value]);
  }

  private installWrite(memory: Memory, { clocking, address, data }: MemoryWrite): void {
    const { store } = this;
    const trigger = this.triggerOf(clocking);
    let pending: readonly [index: number, word: Bits] | undefined;
    trigger.sample.push(() => {
      const index = this.isEnabled(clocking) ? store.addressIn(memory, address) : undefined;
      pending = index === undefined ? undefined : [index, store.get(data)];
    });
    trigger.commit.push(() => pending && store.write(memory, ...pending));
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
    this.triggerOf({ clock: netArgument(box, 0), edge }).sample.push(() => {
      if (this.store.level(holds) === 1) return;
      const detail = actual && expected ? `expected: ${show(expected)}, actual: ${show(actual)}` : "not as expected";
      this.failures.push(`${message}, ${detail}`);
    });
  }
}
