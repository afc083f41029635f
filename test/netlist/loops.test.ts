import { expect, test } from "vitest";
import type { ComponentBuilder } from "../../src/netlist/builder.ts";
import type { Gates } from "../../src/netlist/gates.ts";
import { findLoops } from "../../src/netlist/loops.ts";
import type { Net } from "../../src/netlist/netlist.ts";
import { optimise } from "../../src/netlist/optimise.ts";
import { newBuilder, port, SPAN } from "./circuits.ts";

type Body = (input: Net, gates: Gates, builder: ComponentBuilder, clock: Net) => Net;

/** The loops of a top that feeds an instance of `inner` with what `feedback` makes of that instance's output. */
function loopsOf(inner: Body, feedback: Body) {
  const stage = newBuilder("stage");
  const stageClock = stage.input(port("clk", 1));
  stage.output(port("result", 4), inner(stage.input(port("x", 4)), stage.at(SPAN), stage, stageClock));
  const top = newBuilder();
  const clock = top.input(port("clk", 1));
  const back = top.forward(4, SPAN);
  const [output] = top.instance({ name: undefined, component: stage.finish(), inputs: [clock, back], span: SPAN });
  top.name(output, "total");
  top.connect(back, feedback(output, top.at(SPAN), top, clock));
  top.output(port("result", 4), output);
  return findLoops(optimise(top.finish()));
}

const same: Body = (input) => input;
const invert: Body = (input, gates) => gates.not(input);
const shiftIn: Body = (input, gates, _, clock) => gates.concat([gates.slice(input, 0, 3), clock]);

test("a loop through an instance is reported with its path", () => {
  expect(loopsOf(invert, same)).toMatchObject([
    { code: "combinational-loop", notes: ["the loop is stage -> total -> stage"] },
  ]);
});

test("a register within the instance breaks it", () => {
  const delay: Body = (next, _, builder, clock) =>
    builder.register(
      { clocking: { clock, edge: "rising", enable: undefined }, reset: undefined, initial: undefined, next },
      SPAN,
    );
  expect(loopsOf(delay, same)).toEqual([]);
});

test("a chain from bit to bit through one port is no loop, but a ring is", () => {
  expect(loopsOf(invert, shiftIn)).toEqual([]);
  expect(loopsOf(invert, (input, gates) => gates.concat([gates.slice(input, 0, 3), gates.topBit(input)]))).toHaveLength(
    1,
  );
});

test("the address of an asynchronous read is a combinational path", () => {
  const lookUp: Body = (address, _, builder) =>
    builder.memory({ name: undefined, width: 4, depth: 16, initial: undefined, span: SPAN }).read(address, undefined);
  expect(loopsOf(lookUp, same)).toHaveLength(1);
});
