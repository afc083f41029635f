import { describe, expect, test } from "vitest";
import type { Component, Logic, Net } from "../../src/netlist/netlist.ts";
import { optimise } from "../../src/netlist/optimise.ts";
import { evaluate } from "../../src/netlist/simplify/evaluate.ts";
import { type Bits, definedBits } from "../../src/support/bits.ts";
import { newBuilder, port, randomCircuit, SPAN } from "./circuits.ts";

function run(component: Component, inputs: readonly bigint[]): Bits[] {
  const values = new Map<Net, Bits>(component.inputs.map(({ net }, at) => [net, definedBits(inputs[at])]));
  const bitsOf = (net: Net) => values.get(net) as Bits;
  for (const net of component.nets) if (!values.has(net)) values.set(net, evaluate(net.cell as Logic, bitsOf));
  return component.outputs.map(({ net }) => bitsOf(net));
}

function cells({ nets }: Component, kind: string): number[] {
  return nets.filter(({ cell }) => cell.kind === kind).map(({ width }) => width);
}

test("random circuits keep every defined value", () => {
  for (let seed = 1; seed <= 400; seed++) {
    const { component, inputs, outputs } = randomCircuit(seed, 40, 12);
    const optimised = optimise(component);
    inputs.forEach((row, at) => {
      const found = run(optimised, row).map(({ value, mask }, column) =>
        outputs[at][column] === undefined || mask !== 0n ? undefined : value,
      );
      expect(found, `seed ${seed}, row ${at}`).toEqual(outputs[at]);
    });
  }
}, 60_000);

describe("the optimiser", () => {
  function setUp() {
    const builder = newBuilder();
    const [clock, a, b] = [port("clk", 1), port("a", 8), port("b", 8)].map((each) => builder.input(each));
    const finish = (net: Net) => {
      builder.output(port("result", net.width), net);
      return optimise(builder.finish());
    };
    return {
      builder,
      gates: builder.at(SPAN),
      clocking: { clock, edge: "rising", enable: undefined } as const,
      a,
      b,
      finish,
    };
  }

  test("makes a sum no wider than its operands need", () => {
    const { gates, a, b, finish } = setUp();
    const sum = gates.arithmetic("add", gates.resize(a, 64, false), gates.resize(b, 64, false));
    expect(cells(finish(sum), "arithmetic")).toEqual([9]);
  });

  test("makes a counter no wider than its readers need", () => {
    const { builder, gates, clocking, finish } = setUp();
    const next = builder.forward(64, SPAN);
    const count = builder.register({ clocking, reset: undefined, initial: definedBits(0n), next }, SPAN);
    builder.connect(next, gates.arithmetic("add", count, gates.constant(64, 1n)));
    const component = finish(gates.slice(count, 0, 5));
    expect([cells(component, "register"), cells(component, "arithmetic")]).toEqual([[5], [5]]);
  });

  test("builds equal cells once, and unread cells not at all", () => {
    const { gates, a, b, finish } = setUp();
    gates.arithmetic("subtract", a, b);
    const both = gates.concat([gates.arithmetic("multiply", a, b), gates.arithmetic("multiply", b, a)]);
    expect(cells(finish(both), "arithmetic")).toEqual([8]);
  });

  test("removes a register that holds one value, but not one that starts at another", () => {
    const { builder, gates, clocking, finish } = setUp();
    const held = [3n, 132n].map((initial) =>
      builder.register(
        { clocking, reset: undefined, initial: definedBits(initial), next: gates.constant(8, 3n) },
        SPAN,
      ),
    );
    expect(cells(finish(gates.concat(held)), "register")).toEqual([8]);
  });

  test("needs no multiplexer for a payload that only one branch defines", () => {
    const { gates, a, b, finish } = setUp();
    const [just, nothing] = [gates.concat([gates.constant(1, 1n), a]), gates.constant(9, 0n, 255n)];
    expect(cells(finish(gates.mux(gates.topBit(b), just, nothing)), "mux")).toEqual([]);
  });

  test("gives alternatives that exclude each other one operator, unless a result is needed anyway", () => {
    const productsOf = (isRead: boolean) => {
      const { gates, a, b, finish } = setUp();
      const [first, second] = [a, b].map((net) => gates.arithmetic("multiply", net, net));
      const chosen = gates.mux(gates.topBit(a), first, gates.mux(gates.topBit(b), b, second));
      return cells(finish(isRead ? gates.concat([chosen, first]) : chosen), "arithmetic");
    };
    expect([productsOf(false), productsOf(true)]).toEqual([[8], [8, 8]]);
  });

  test("stores no bits that only extend a sign", () => {
    const { builder, gates, clocking, a, finish } = setUp();
    const delay = (next: Net) => builder.register({ clocking, reset: undefined, initial: definedBits(0n), next }, SPAN);
    expect(cells(finish(delay(delay(gates.resize(a, 16, true)))), "register")).toEqual([8, 8]);
  });

  test("multiplies by every small constant with sums alone", () => {
    for (let factor = 0n; factor < 256n; factor++) {
      const { gates, a, finish } = setUp();
      const component = finish(gates.arithmetic("multiply", a, gates.constant(8, factor)));
      expect(component.nets.filter(({ cell }) => cell.kind === "arithmetic" && cell.operator === "multiply")).toEqual(
        [],
      );
      expect(run(component, [0n, 171n, 0n])).toEqual([definedBits((171n * factor) % 256n)]);
    }
  });

  test("shares instances without state, but not those with it", () => {
    const instancesOf = (hasState: boolean) => {
      const inner = setUp();
      const mixed = [1, 2, 3, 4, 5, 6, 7].reduce((net) => inner.gates.arithmetic("multiply", net, inner.b), inner.a);
      const register = { clocking: inner.clocking, reset: undefined, initial: undefined, next: mixed };
      const component = inner.finish(hasState ? inner.builder.register(register, SPAN) : mixed);
      const { builder, gates, clocking, a, b, finish } = setUp();
      const call = (x: Net) =>
        builder.instance({ name: undefined, component, inputs: [clocking.clock, x, b], span: SPAN })[0];
      return finish(gates.select(a, [call(a), call(b), call(a)])).instances.map(({ inputs }) => inputs[1].cell.kind);
    };
    expect([instancesOf(false), instancesOf(true)]).toEqual([["mux"], ["input", "input", "input"]]);
  });

  test("takes a chain of any length", () => {
    const { gates, a, b, finish } = setUp();
    let net = a;
    for (let stage = 0; stage < 30_000; stage++) net = gates.arithmetic("add", net, b);
    expect(cells(finish(net), "arithmetic")).toHaveLength(30_000);
  }, 60_000);
});
