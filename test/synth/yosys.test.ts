import { describe, expect, test } from "vitest";
import type { Port } from "../../src/netlist/netlist.ts";
import { definedBits } from "../../src/support/bits.ts";
import { proveEquivalent } from "../../src/synth/equivalence.ts";
import { drawSchematic } from "../../src/synth/schematic.ts";
import { synthesise } from "../../src/synth/synthesise.ts";
import { formatUsage } from "../../src/synth/usage.ts";
import { designOf, newBuilder, port, SPAN } from "../netlist/circuits.ts";
import { writeHdl } from "../support/hdl.ts";

const SLOW = { timeout: 300_000 };

function accumulator(input = port("x", 4)) {
  const builder = newBuilder("accumulate");
  const [clock, x] = [builder.input(port("clk", 1, { role: "clock" })), builder.input(input)];
  const next = builder.forward(4, SPAN);
  const clocking = { clock, edge: "rising", enable: undefined } as const;
  const sum = builder.register({ clocking, reset: undefined, initial: definedBits(0n), next }, SPAN);
  builder.connect(next, builder.at(SPAN).arithmetic("add", sum, x));
  builder.output(port("sum", 4), sum);
  return builder.finish();
}

describe("synthesise", SLOW, () => {
  test("counts by component, and finds a block RAM", async () => {
    const builder = newBuilder();
    const [clock, enable, address, data] = [port("clk", 1), port("we", 1), port("at", 8), port("d", 4)].map((each) =>
      builder.input(each),
    );
    const component = accumulator();
    const through = (x: typeof data) =>
      builder.instance({ name: undefined, component, inputs: [clock, x], span: SPAN })[0];
    const memory = builder.memory({ name: undefined, width: 4, depth: 256, initial: undefined, span: SPAN });
    memory.write({ clocking: { clock, edge: "rising", enable }, address, data: through(through(data)) });
    builder.output(port("word", 4), memory.read(address, { clock, edge: "rising", enable: undefined }));
    const usage = await synthesise(designOf(builder.finish()), { target: "ice40" });
    expect(usage.total.rams).toBe(1);
    expect(usage.components[1]).toMatchObject({
      name: "topEntity_accumulate",
      instances: 2,
      own: { flipFlops: 4, rams: 0 },
    });
    expect(formatUsage(usage)).toMatch(/^topEntity_accumulate \(each of 2\) +4 +3 +4 +0 +0$/m);
  });

  test("stops at its time limit", async () => {
    await expect(synthesise(designOf(accumulator()), { target: "generic", timeLimitSeconds: 0.001 })).rejects.toThrow(
      /stopped after/,
    );
  });
});

test("a schematic shows the ports, whose names stay text", SLOW, async () => {
  const picture = await drawSchematic(designOf(accumulator(port("<b>&", 4, { requested: true }))));
  expect(picture).toMatch(/^<svg/);
  expect(picture).toContain(">sum<");
  expect(picture).toContain(">&lt;b&gt;&amp;<");
});

describe("proveEquivalent", SLOW, () => {
  const module = (body: string) => ({
    name: "other.v",
    text: `module other(input c, input [3:0] i, output reg [3:0] o = 0); always @(posedge c) ${body} endmodule`,
  });
  const against = (text: { name: string; text: string }, cycles: number, input?: Port) =>
    proveEquivalent(designOf(accumulator(input)), text, { cycles });

  test("proves another way to write the same, within the inputs' type", async () => {
    const index = port("x", 4, { valueType: { tag: "number", style: "unsigned", width: 4, bound: 8n } });
    expect(await against(module("o <= o - ~{1'b0, i[2:0]} - 1;"), 3, index)).toMatchObject({ equivalent: true });
  });

  test("refutes a difference that takes two cycles to show", async () => {
    const { equivalent, report } = await against(module("o <= o ^ i;"), 2);
    expect(equivalent).toBe(false);
    expect(report).toMatch(/step 4: clk=1 x=[01]{4}\nsum is [01]{4} in the design, and [01]{4} in the module/);
  });

  test("refutes the other clock edge", async () => {
    const [own] = writeHdl(designOf(accumulator()), "verilog");
    expect(await against({ ...own, text: own.text.replace("posedge", "negedge") }, 2)).toMatchObject({
      equivalent: false,
    });
  });

  test("says where the ports or the syntax are wrong", async () => {
    expect((await against({ name: "a.v", text: "module m(input a); wire b = a; endmodule" }, 1)).report).toMatch(
      /the ports differ/,
    );
    await expect(against(module("o <= ;"), 1)).rejects.toThrow(/other\.v:1/);
  });
});
