import { describe, expect, test } from "vitest";
import { ComponentBuilder } from "../../src/netlist/builder.ts";
import { LANGUAGES } from "../../src/netlist/netlist.ts";
import { designOf, newBuilder, port, SPAN } from "../netlist/circuits.ts";
import { writeHdl } from "../support/hdl.ts";
import { runDesign } from "./run.ts";

const NAMES = [
  "reg",
  "REG",
  "signal",
  "x'",
  "x_next",
  "_x_",
  "a__b",
  "<%>",
  "λ",
  "né",
  "1st",
  "resize",
  "topEntity",
  "a\nb",
  "",
];

function passThrough(name: string, ports: readonly string[]) {
  const builder = new ComponentBuilder({ name, requested: true, span: SPAN });
  const inputs = ports.map((each) => builder.input(port(each, 4, { requested: true })));
  builder.output(
    port("result", 4),
    inputs.reduce((a, b) => builder.at(SPAN).arithmetic("add", a, b)),
  );
  return builder.finish();
}

describe.each(LANGUAGES)("%s", (language) => {
  test("any text can name a signal or a component", async () => {
    const builder = newBuilder();
    const gates = builder.at({ ...SPAN, file: "odd\nname\\" });
    let net = builder.input(port("x", 4));
    for (const name of NAMES) {
      const inner = newBuilder(name);
      inner.output(port(name, 4), inner.input(port(name, 4)));
      net = gates.arithmetic("add", net, gates.constant(4, 1n));
      builder.name(net, name);
      [net] = builder.instance({ name, component: inner.finish(), inputs: [net], span: SPAN });
    }
    builder.output(port("result", 4), net);
    expect(await runDesign(designOf(builder.finish()), language, [[0]])).toEqual([[BigInt(NAMES.length)]]);
  });

  test("requested names are kept, escaped where they must be", async () => {
    const ports = ["a", "A", "input", "in", "a.b", "result", "unsigned", "x\\y"];
    const component = passThrough("my-part", ports);
    const builder = newBuilder();
    const x = builder.input(port("x", 4));
    builder.output(
      port("result", 4),
      builder.instance({ name: undefined, component, inputs: ports.map(() => x), span: SPAN })[0],
    );
    expect(await runDesign(designOf(builder.finish()), language, [[1]])).toEqual([[8n]]);
  });

  test("a requested name that no identifier can spell is refused", () => {
    expect(() => writeHdl(designOf(passThrough("top", ["a b"])), language)).toThrow(/"a b" cannot be a name/);
  });

  test("a requested name never becomes a path", () => {
    const files = writeHdl(designOf(passThrough("../up", ["a"])), language);
    expect(files[0].name).toMatch(/^up\.\w+$/);
  });

  test("the text of an attribute stays text", async () => {
    const attributes = [
      { name: "note_1", value: '*) "quoted" \\ é\n`define' },
      { name: "keep", value: true },
    ];
    const builder = newBuilder();
    const x = builder.input(port("x", 4, { attributes }));
    const kept = builder.annotate(builder.at(SPAN).not(x), attributes, SPAN);
    builder.name(kept, "keep");
    builder.output(port("result", 4), kept);
    expect(await runDesign(designOf(builder.finish()), language, [[1]])).toEqual([[14n]]);
  });
});

test("the constraints give each clock its domain's period", () => {
  const builder = newBuilder();
  builder.output(port("out", 1), builder.input(port("clk}", 1, { requested: true, role: "clock", domain: "Fast" })));
  const domain = {
    name: "Fast",
    period: 6667n,
    edge: "rising",
    asynchronousReset: true,
    resetActiveHigh: true,
    definedAtPowerUp: true,
  } as const;
  const files = writeHdl(designOf(builder.finish(), [domain]), "verilog");
  expect(files.find(({ name }) => name === "topEntity.sdc")?.text).toBe(
    "create_clock -name clk\\} -period 6.667 -waveform {0.000 3.333} [get_ports clk\\}]\n",
  );
});
