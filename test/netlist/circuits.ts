// Random circuits, each with a model in plain arithmetic that shares no code with the netlist.
import { ComponentBuilder } from "../../src/netlist/builder.ts";
import type { Gates } from "../../src/netlist/gates.ts";
import type { Component, Design, Net, Port, PortType } from "../../src/netlist/netlist.ts";

export const SPAN = { file: "Test.hs", line: 1, column: 1, endLine: 1, endColumn: 2 };
const WIDTHS = [1, 1, 2, 3, 4, 5, 8, 8, 31, 32, 33, 54, 64, 65, 128];

/** A net with its value for each row of inputs, where `undefined` allows anything. */
interface Modelled {
  readonly net: Net;
  readonly values: readonly (bigint | undefined)[];
}

export interface Circuit {
  readonly component: Component;
  readonly inputs: readonly (readonly bigint[])[];
  readonly outputs: readonly (readonly (bigint | undefined)[])[];
}

export function port(name: string, width: number, extra: Partial<Port> = {}): Port {
  return { name, requested: false, width, type: width === 1 ? "bit" : "unsigned", span: SPAN, ...extra };
}

export function newBuilder(name = "topEntity"): ComponentBuilder {
  return new ComponentBuilder({ name, requested: false, span: SPAN });
}

export function designOf(top: Component, domains: Design["domains"] = []): Design {
  return { folder: "Test.topEntity", top, domains, elsewhere: new Map() };
}

class Generator {
  readonly builder = newBuilder();
  readonly pool: Modelled[] = [];
  private readonly gates: Gates = this.builder.at(SPAN);

  constructor(
    private state: number,
    private readonly rows: number,
  ) {}

  below(bound: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * bound);
  }

  oneOf<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  number(width: number): bigint {
    const noise = [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum) => (sum << 16n) | BigInt(this.below(65536)), 0n);
    const top = 1n << BigInt(width - 1);
    const power = 1n << BigInt(this.below(width));
    return BigInt.asUintN(width, this.oneOf([0n, 1n, -1n, top, top - 1n, power, noise & 7n, noise, noise, noise]));
  }

  type(width: number): PortType {
    return this.oneOf<PortType>(["unsigned", "signed", "vector", ...(width === 1 ? (["bit", "bool"] as const) : [])]);
  }

  input(name: string): Modelled {
    const width = this.oneOf(WIDTHS);
    const net = this.builder.input(port(name, width, { type: this.type(width) }));
    return { net, values: Array.from({ length: this.rows }, () => this.number(width)) };
  }

  private model(net: Net, operands: Modelled[], meaning: (...values: bigint[]) => bigint | boolean | undefined) {
    const values = Array.from({ length: this.rows }, (_, row) => {
      const given = operands.map((operand) => operand.values[row]);
      const result = given.includes(undefined) ? undefined : meaning(...(given as bigint[]));
      return result === undefined ? undefined : BigInt.asUintN(net.width, BigInt(result));
    });
    return { net, values };
  }

  private operand(width: number): Modelled {
    if (this.below(4) === 0) {
      const value = this.number(width);
      return this.model(this.gates.constant(width, value), [], () => value);
    }
    const source = this.oneOf(this.below(2) === 0 ? this.pool : this.pool.slice(-4));
    const signed = this.below(2) === 0;
    const net = this.gates.resize(source.net, width, signed);
    return this.model(net, [source], (value) => (signed ? BigInt.asIntN(source.net.width, value) : value));
  }

  cell(): Modelled {
    const { gates } = this;
    const width = this.oneOf(WIDTHS);
    const [a, b, c, bit] = [this.operand(width), this.operand(width), this.operand(width), this.operand(1)];
    const index = this.operand(this.oneOf([1, 2, 3, 6, 64]));
    const signed = this.below(2) === 0;
    const read = (value: bigint) => (signed ? BigInt.asIntN(width, value) : value);
    const binary = (net: Net, meaning: (x: bigint, y: bigint) => bigint | boolean | undefined) =>
      this.model(net, [a, b], (x, y) => meaning(read(x), read(y)));
    const modulo = (x: bigint, y: bigint) => ((x % y) + y) % y;
    // Icarus divides wrongly above 64 bits: it gives 0 for 65 ones over 1.
    const division = (operator: "quot" | "rem" | "div" | "mod", meaning: (x: bigint, y: bigint) => bigint) =>
      width > 64
        ? a
        : binary(gates.divide(operator, signed, a.net, b.net), (x, y) => (y === 0n ? undefined : meaning(x, y)));
    const capped = (distance: bigint) => (distance > 200n ? 200n : distance);
    const low = this.below(width);
    const labels = [this.number(index.net.width), this.number(index.net.width)];
    const tagged = (tag: bigint, payload: Net) => gates.concat([gates.constant(2, tag), payload]);
    return this.oneOf<() => Modelled>([
      () => binary(gates.arithmetic("add", a.net, b.net), (x, y) => x + y),
      () => binary(gates.arithmetic("subtract", a.net, b.net), (x, y) => x - y),
      () => binary(gates.arithmetic("multiply", a.net, b.net), (x, y) => x * y),
      () => binary(gates.bitwise("and", a.net, b.net), (x, y) => x & y),
      () => binary(gates.bitwise("or", a.net, b.net), (x, y) => x | y),
      () => binary(gates.bitwise("xor", a.net, b.net), (x, y) => x ^ y),
      () => binary(gates.not(a.net), (x) => ~x),
      () => binary(gates.equal(a.net, b.net), (x, y) => x === y),
      () => binary(gates.less(signed, a.net, b.net), (x, y) => x < y),
      () => binary(gates.lessOrEqual(signed, a.net, b.net), (x, y) => x <= y),
      () => {
        const [sum, difference] = [gates.arithmetic("add", a.net, b.net), gates.arithmetic("subtract", a.net, c.net)];
        return this.model(gates.mux(bit.net, sum, difference), [bit, a, b, c], (select, x, y, z) =>
          select ? x + y : x - z,
        );
      },
      () => {
        const products = [a, b].map(({ net }) => gates.arithmetic("multiply", net, c.net));
        return this.model(
          gates.select(index.net, [...products, a.net]),
          [index, a, b, c],
          (at, x, y, z) => [x * z, y * z, x][Number(at)],
        );
      },
      () => division("quot", (x, y) => x / y),
      () => division("rem", (x, y) => x % y),
      () => division("div", (x, y) => (x - modulo(x, y)) / y),
      () => division("mod", modulo),
      () => this.model(gates.reduce("or", a.net), [a], (x) => x !== 0n),
      () => this.model(gates.reduce("and", a.net), [a], (x) => BigInt.asIntN(width, x) === -1n),
      () => this.model(gates.reduce("xor", a.net), [a], (x) => x.toString(2).split("1").length % 2 === 0),
      () => this.model(gates.shift("left", a.net, index.net), [a, index], (x, by) => x << capped(by)),
      () =>
        this.model(
          gates.shift(signed ? "rightSigned" : "right", a.net, index.net),
          [a, index],
          (x, by) => read(x) >> capped(by),
        ),
      () => this.model(gates.slice(a.net, low, 1 + this.below(width - low)), [a], (x) => x >> BigInt(low)),
      () => this.model(gates.concat([index.net, a.net]), [index, a], (x, y) => (x << BigInt(width)) | y),
      () =>
        this.model(gates.dynamicSlice(a.net, index.net, 1), [a, index], (x, at) => (at < width ? x >> at : undefined)),
      () =>
        this.model(gates.dynamicUpdate(a.net, index.net, bit.net), [a, index, bit], (x, at, value) =>
          at < width ? (x & ~(1n << at)) | (value << at) : undefined,
        ),
      () => this.model(gates.mux(bit.net, a.net, b.net), [bit, a, b], (select, x, y) => (select ? x : y)),
      () =>
        this.model(gates.mux(bit.net, tagged(1n, a.net), tagged(2n, gates.undefined(width))), [bit, a], (select, x) =>
          select ? (1n << BigInt(width)) | x : undefined,
        ),
      () =>
        this.model(gates.select(index.net, [a.net, b.net, c.net]), [index, a, b, c], (at, ...all) => all[Number(at)]),
      () => {
        const arms = [a, b].map(({ net }, at) => ({ label: labels[at], result: net }));
        return this.model(gates.case(index.net, arms, c.net), [index, a, b, c], (subject, ...all) =>
          all.at(labels.indexOf(subject)),
        );
      },
    ])();
  }
}

export function randomCircuit(seed: number, cells: number, rows: number): Circuit {
  const generator = new Generator(seed, rows);
  const { builder, pool } = generator;
  const inputs = ["a", "b", "c", "d", "e", "f"].map((name) => generator.input(name));
  pool.push(...inputs);
  const outputs: Modelled[] = [];
  for (let count = 0; count < cells; count++) {
    const made = generator.cell();
    const { width } = made.net;
    if (made.values.filter((value) => value === undefined).length <= rows / 4) pool.push(made);
    if (generator.below(3) > 0) continue;
    builder.output(port(`out${count}`, width, { type: generator.type(width) }), made.net);
    outputs.push(made);
  }
  const byRow = <T extends Modelled>(nets: T[]) =>
    Array.from({ length: rows }, (_, row) => nets.map(({ values }) => values[row]));
  return { component: builder.finish(), inputs: byRow(inputs) as bigint[][], outputs: byRow(outputs) };
}
