import { describe, expect, test } from "vitest";
import { isAcyclic } from "../../src/netlist/acyclic.ts";
import { mergingExclusive } from "../../src/netlist/exclusion.ts";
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

describe("cells that never matter together", () => {
  const WIDTH = 6;

  /** Tables and products under random choices, whose results also steer later choices and feed later cells. */
  function randomAlternatives(seed: number): Component {
    let state = seed;
    const oneOf = (items) => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return items[Math.floor((state / 2 ** 32) * items.length)];
    };
    const builder = newBuilder();
    const gates = builder.at(SPAN);
    const all = builder.input(port("all", 8 * WIDTH));
    const words = [0, 1, 2, 3, 4, 5, 6, 7].map((at) => gates.slice(all, at * WIDTH, WIDTH));
    const pool = [...words];
    const tags = [gates.slice(all, 1, 2), gates.slice(all, 9, 2)];
    const test = () => gates.equal(oneOf(tags), gates.constant(2, oneOf([0n, 1n, 2n, 3n])));
    const bit = () =>
      oneOf([
        test,
        () => gates.not(test()),
        () => gates.bitwise(oneOf(["and", "or", "xor"]), test(), test()),
        () => gates.select(oneOf(tags), [gates.constant(1, 0n), test(), gates.constant(1, 1n), test()]),
      ])();
    const value = (depth) =>
      oneOf([
        () => gates.select(gates.slice(oneOf(pool), 0, 3), words),
        () => gates.arithmetic("multiply", oneOf(pool), oneOf(pool)),
        ...(depth === 0
          ? []
          : [
              () => gates.bitwise("xor", value(depth - 1), value(depth - 1)),
              () => gates.mux(bit(), value(depth - 1), gates.not(value(depth - 1))),
              () =>
                gates.select(
                  oneOf(tags),
                  words.slice(0, 4).map(() => gates.not(value(depth - 1))),
                ),
            ]),
      ])();
    for (let round = 0; round < 3; round++) {
      pool.push(value(3));
      tags.push(gates.slice(pool.at(-1), 0, 2));
    }
    builder.output(port("result", WIDTH), gates.bitwise("xor", pool.at(-1), value(3)));
    return builder.finish();
  }

  test("become one without changing a value or closing a loop", () => {
    const rows = Array.from({ length: 24 }, (_, at) => [
      BigInt.asUintN(8 * WIDTH, (0x9e3779b97f4an ** BigInt(at + 1)) >> 40n),
    ]);
    let merged = 0;
    for (let seed = 1; seed <= 300; seed++) {
      const component = randomAlternatives(seed);
      const expected = rows.map((row) => run(component, row));
      if (mergingExclusive(component)) merged++;
      const optimised = optimise(component);
      expect(isAcyclic([optimised]), `seed ${seed}`).toBe(true);
      expect(
        rows.map((row) => run(optimised, row)),
        `seed ${seed}`,
      ).toEqual(expected);
    }
    expect(merged).toBeGreaterThan(100);
  }, 60_000);

  test.each([
    ["are merged", false, 1],
    ["stay apart if one of them is also an output", true, 2],
  ])("%s", (_, isShown, count) => {
    const builder = newBuilder();
    const gates = builder.at(SPAN);
    const all = builder.input(port("all", 33));
    const [a, b, c, d] = [0, 8, 16, 24].map((low) => gates.slice(all, low, 8));
    const [first, second] = [gates.arithmetic("multiply", a, b), gates.arithmetic("multiply", c, d)];
    builder.output(port("x", 8), gates.mux(gates.slice(all, 32, 1), gates.not(first), a));
    builder.output(port("y", 8), isShown ? second : gates.mux(gates.slice(all, 32, 1), b, second));
    expect(cells(optimise(builder.finish()), "arithmetic")).toHaveLength(count);
  });
});
