// Compiles the logic between registers into a function that brings its nets up to date.
import { combinationalOperands } from "../../netlist/cells.ts";
import type { BlackBox, Logic, Net } from "../../netlist/netlist.ts";
import { evaluate } from "../../netlist/simplify/evaluate.ts";
import { type Bits, definedBits } from "../../support/bits.ts";
import { stronglyConnected } from "../../support/graph.ts";
import { nth } from "../../support/invariant.ts";
import { LibraryBox } from "./black-boxes.ts";
import { isNarrow, type Store, UNDEFINED_LEVEL } from "./store.ts";
import { wordCode } from "./words.ts";

export type Action = () => void;

/** JavaScript from `words.ts`, or else a function. */
export type Statement = string | Action;

/** V8 optimises no function beyond a certain size. */
const CELLS_PER_FUNCTION = 64;
/** The argument that `assert#` passes on. */
const ASSERT_RESULT = 6;

/** The nets whose present values give this one's. */
export function sourcesOf(net: Net): readonly Net[] {
  const { cell } = net;
  if (cell.kind !== "blackBox") return combinationalOperands(net);
  if (cell.name === LibraryBox.matches) return net.operands;
  const passed = cell.name === LibraryBox.assert ? cell.args[ASSERT_RESULT]?.net : undefined;
  return passed ? [passed] : [];
}

/** Computes `targets`, and all that they need. */
export function compileLogic(targets: readonly Net[], store: Store): Action {
  const statements = stronglyConnected(targets, sourcesOf).flatMap((group) => {
    const net = nth(group, 0);
    const sources = sourcesOf(net);
    if (sources.length === 0 && net.cell.kind !== "blackBox") return [];
    const isLoop = group.length > 1 || sources.includes(net);
    const logic = asLogic(net);
    const code = logic && !isLoop && isNarrow(net) && sources.every(isNarrow) ? wordCode(net, logic) : undefined;
    return code ?? (isLoop ? settleLoop(group, store) : interpret(net, store)) ?? [];
  });
  return compileStatements(statements, store);
}

export function compileStatements(statements: readonly Statement[], store: Store): Action {
  const closures: Action[] = [];
  const lines = statements.map((each) => (typeof each === "string" ? each : `C[${closures.push(each) - 1}]();`));
  const parts: Action[] = [];
  for (let first = 0; first < lines.length; first += CELLS_PER_FUNCTION) {
    const body = lines.slice(first, first + CELLS_PER_FUNCTION).join("\n");
    parts.push(
      new Function("V", "M", "C", `return () => { let t = 0;\n${body}\n};`)(store.values, store.masks, closures),
    );
  }
  return () => {
    for (const part of parts) part();
  };
}

const NOT_LOGIC = ["register", "read", "input", "instanceOutput", "blackBox", "clock", "annotated", "wire"];

function asLogic({ cell }: Net): Logic | undefined {
  return NOT_LOGIC.includes(cell.kind) ? undefined : (cell as Logic);
}

function interpret(net: Net, store: Store): Action | undefined {
  const { cell } = net;
  if (cell.kind === "read") return () => store.set(net, store.read(cell.memory, cell.address));
  if (cell.kind === "blackBox") return interpretBox(net, cell, store);
  if (cell.kind === "mux") {
    return () => {
      const level = store.level(cell.select);
      if (level === UNDEFINED_LEVEL) store.set(net, agreement(store.get(cell.high), store.get(cell.low)));
      else store.copy(net, level === 1 ? cell.high : cell.low);
    };
  }
  const logic = asLogic(net);
  return logic && (() => store.set(net, evaluate(logic, store.get)));
}

function interpretBox(net: Net, box: BlackBox, store: Store): Action | undefined {
  const [first, second] = sourcesOf(net);
  if (box.name !== LibraryBox.matches) return first && (() => store.copy(net, first));
  return () => {
    const [actual, expected] = first && second ? [store.get(first), store.get(second)] : [];
    const differences = actual && expected ? (actual.mask | (actual.value ^ expected.value)) & ~expected.mask : 0n;
    store.set(net, definedBits(BigInt(differences === 0n)));
  };
}

/** What a choice gives when its select is undefined. */
function agreement(a: Bits, b: Bits): Bits {
  const mask = a.mask | b.mask | (a.value ^ b.value);
  return { value: a.value & ~mask, mask };
}

/** Words may form a circle whose bits do not. Starting from undefined, each round can only define more of them. */
function settleLoop(nets: readonly Net[], store: Store): Action {
  const actions = nets.flatMap((net) => interpret(net, store) ?? []);
  return () => {
    for (const net of nets) store.clear(net);
    for (let before = "", after = "start"; before !== after; ) {
      for (const action of actions) action();
      [before, after] = [after, nets.map((net) => store.get(net).mask.toString(32)).join()];
    }
  };
}
