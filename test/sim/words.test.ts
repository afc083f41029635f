import fc from "fast-check";
import { expect, test } from "vitest";
import { operandsOf, widthOf } from "../../src/netlist/cells.ts";
import { evaluate } from "../../src/netlist/simplify/evaluate.ts";
import { compileLogic } from "../../src/sim/builtin/logic.ts";
import { Store } from "../../src/sim/builtin/store.ts";

const input = (id, width) => ({ id, width, cell: { kind: "input" }, operands: [] });

/** Every cell on `a` and `b`, which are equally wide, and on the narrower `c`. */
function cellsOn(a, b, c, select) {
  const pair = { left: a, right: b };
  return [
    { kind: "concat", parts: [c, a] },
    { kind: "slice", source: a, low: a.width >> 1, width: (a.width + 1) >> 1 },
    { kind: "pick", source: a, index: c },
    { kind: "signExtend", source: c, width: a.width + c.width },
    { kind: "not", source: a },
    { kind: "equal", ...pair },
    { kind: "mux", select, high: a, low: b },
    { kind: "case", subject: a, arms: [{ label: (1n << BigInt(a.width)) - 1n, result: b }], fallback: a },
    ...["and", "or", "xor"].flatMap((operator) => [
      { kind: "bitwise", operator, ...pair },
      { kind: "reduce", operator, source: a },
    ]),
    ...["add", "subtract", "multiply"].map((operator) => ({ kind: "arithmetic", operator, ...pair })),
    ...["left", "right", "rightSigned"].flatMap((operator) =>
      [b, c].map((distance) => ({ kind: "shift", operator, source: a, distance })),
    ),
    ...[false, true].flatMap((signed) => [
      { kind: "less", signed, ...pair },
      ...["quot", "rem"].map((operator) => ({ kind: "divide", operator, signed, ...pair })),
    ]),
  ];
}

function bitsOf(width) {
  const top = 1n << BigInt(width - 1);
  const word = fc.oneof(fc.bigInt(0n, 2n * top - 1n), fc.constantFrom(0n, 1n, top, top - 1n, 2n * top - 1n));
  const mask = fc.oneof({ arbitrary: fc.constant(0n), weight: 3 }, word);
  return fc.tuple(word, mask).map(([value, mask]) => ({ value: value & ~mask, mask }));
}

test.each([1, 2, 7, 16, 26, 31, 32, 33])("compiled cells of %i bits give what the netlist defines", (width) => {
  const inputs = [input(0, width), input(1, width), input(2, 6), input(3, 1)];
  const nets = cellsOn(...inputs).map((cell, index) => ({
    id: inputs.length + index,
    width: widthOf(cell),
    cell,
    operands: operandsOf(cell),
  }));
  const store = new Store(inputs.length + nets.length);
  const compute = compileLogic(nets, store);
  const select = fc.constantFrom({ value: 0n, mask: 0n }, { value: 1n, mask: 0n });
  const property = fc.property(bitsOf(width), bitsOf(width), bitsOf(6), select, (...values) => {
    for (const net of inputs) store.set(net, values[net.id]);
    compute();
    expect(nets.map(store.get)).toEqual(nets.map(({ cell }) => evaluate(cell, ({ id }) => values[id])));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
