// Normalises a design in this process, and runs what comes of it.
import { join } from "node:path";
import { expect } from "vitest";
import { link } from "../../src/driver/pipeline.ts";
import { lowerDesign } from "../../src/netlist/lower/design.ts";
import { evaluate } from "../../src/netlist/simplify/evaluate.ts";
import { normalize } from "../../src/normalize/normalize.ts";
import { definedBits } from "../../src/support/bits.ts";
import { design, RECORDED_LEVEL } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const TOP = "Test.topEntity";
const SETTINGS = { evidenceShape: "warning", readFile: () => undefined };

function unexpected({ message }) {
  throw new Error(message);
}

async function linkedFrom(body) {
  const { linked, diagnostics } = await withFiles({ "Test.hs": design(body) }, (folder) =>
    link(join(folder, "Test.hs"), RECORDED_LEVEL),
  );
  return linked ?? unexpected(diagnostics[0]);
}

/** The normal form of a design that has no fault. */
export async function normalised(body, passes?) {
  const rules = {};
  const { program, modules } = await linkedFrom(body);
  const annotations = modules.flatMap((module) => module.annotations);
  const options = { ...SETTINGS, annotations, onRules: (counts) => Object.assign(rules, counts) };
  const normal = normalize(program, TOP, options, unexpected, passes);
  const top = normal.components.at(-1);
  const nameOf = ({ operation }) => (operation.tag === "primitive" ? operation.name : operation.tag);
  const wires = (name, component = top) => component.wires.filter((wire) => nameOf(wire) === name);
  return { normal, top, rules, wires, count: (name, component = top) => wires(name, component).length };
}

/** The outputs of a component without state, as one list. */
function run(component, inputs) {
  const values = new Map(component.inputs.map(({ net }, index) => [net, inputs[index]]));
  const bitsOf = (net) => {
    const { cell } = net;
    if (!values.has(net)) {
      const instance = cell.kind === "instanceOutput" && cell.instance;
      values.set(
        net,
        instance ? run(instance.component, instance.inputs.map(bitsOf))[cell.index] : evaluate(cell, bitsOf),
      );
    }
    return values.get(net);
  };
  return component.outputs.map(({ net }) => bitsOf(net));
}

/** Holds a design without state against `model` for every input. Ports are numbers, signed where their types are. */
export async function expectFunction(body, model) {
  const result = await normalised(body);
  const { top } = lowerDesign(result.normal, unexpected);
  const read = ({ width, type }, bits) => Number(type === "signed" ? BigInt.asIntN(width, bits) : bits);
  const total = top.inputs.reduce((sum, { port }) => sum + port.width, 0);
  for (let pattern = 0n; pattern < 1n << BigInt(total); pattern++) {
    let rest = pattern;
    const inputs = top.inputs.map(({ port }) => {
      const bits = BigInt.asUintN(port.width, rest);
      rest >>= BigInt(port.width);
      return bits;
    });
    const args = inputs.map((bits, index) => read(top.inputs[index].port, bits));
    const wanted = model(...args);
    if (wanted === undefined) continue;
    const outputs = run(top, inputs.map(definedBits));
    const found = outputs.map(({ value, mask }, index) =>
      mask === 0n ? read(top.outputs[index].port, value) : "undefined",
    );
    expect(found, `for ${args}`).toEqual([wanted].flat().map((value) => Number(value) + 0));
  }
  return result;
}
