import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../src/netlist/netlist.ts";
import { optimise } from "../../src/netlist/optimise.ts";
import { definedBits } from "../../src/support/bits.ts";
import { designOf, newBuilder, port, SPAN } from "../netlist/circuits.ts";
import { runDesign } from "./run.ts";

const BOTH = [false, true];

describe.each(LANGUAGES)("%s", (language) => {
  test("registers obey every edge, kind of reset and polarity, and reset wins over a low enable", async () => {
    const builder = newBuilder();
    const gates = builder.at(SPAN);
    const [clock, signal] = [builder.input(port("clk", 1)), builder.input(port("rst", 1))];
    const [enable, next] = [builder.input(port("en", 1, { type: "bool" })), builder.input(port("d", 4))];
    const kinds = BOTH.flatMap((rising) =>
      BOTH.flatMap((asynchronous) => BOTH.map((activeHigh) => ({ rising, asynchronous, activeHigh }))),
    );
    for (const { rising, ...kind } of kinds) {
      const clocking = { clock, edge: rising ? "rising" : "falling", enable } as const;
      const reset = { signal, ...kind, value: gates.constant(4, 9n) };
      builder.output(port("q", 4), builder.register({ clocking, reset, initial: definedBits(9n), next }, SPAN));
    }
    // One input changes at a time. The enable is low at first, when an undefined clock becomes 0.
    const steps = [[0, 0, 0, 0]];
    for (let step = 0, seed = 7; step < 300; step++) {
      seed = (seed * 75 + 74) % 65537;
      const changed = [0, 0, 0, 1, 2, 3, 3][seed % 7];
      steps.push(steps[step].with(changed, changed === 3 ? seed % 16 : 1 - steps[step][changed]));
    }
    let held = kinds.map(() => 9n);
    const wanted = steps.map(([clk, rst, en, d], step) => {
      held = kinds.map(({ rising, asynchronous, activeHigh }, at) => {
        const ticks = step > 0 && clk !== steps[step - 1][0] && clk === Number(rising);
        if (rst === Number(activeHigh) && (asynchronous || ticks)) return 9n;
        return ticks && en ? BigInt(d) : held[at];
      });
      return held;
    });
    expect(await runDesign(designOf(optimise(builder.finish())), language, steps)).toEqual(wanted);
  });

  test("a memory reads the old word, keeps its contents, and survives addresses beyond its end", async () => {
    const builder = newBuilder();
    const [clock, enable, address, data] = [port("clk", 1), port("we", 1), port("at", 5), port("d", 8)].map((each) =>
      builder.input(each),
    );
    const initial = [1n, 2n, 7n, 7n, 7n, 7n].map(definedBits);
    const memory = builder.memory({ name: "store", width: 8, depth: 6, initial, span: SPAN });
    memory.write({ clocking: { clock, edge: "rising", enable }, address, data });
    builder.output(port("late", 8), memory.read(address, { clock, edge: "rising", enable: undefined }));
    builder.output(port("now", 8), memory.read(address, undefined));
    const cycles = [
      [1, 1, 50],
      [1, 7, 60],
      [1, 9, 70],
      [0, 1, 80],
      [0, 5, 80],
    ];
    const steps = cycles.flatMap((inputs) => [
      [0, ...inputs],
      [1, ...inputs],
    ]);
    const rows = await runDesign(designOf(optimise(builder.finish())), language, steps);
    expect([0, 1, 7, 9].map((step) => rows[step])).toEqual([
      [undefined, 2n],
      [2n, 50n],
      [50n, 50n],
      [7n, 7n],
    ]);
  });
});
