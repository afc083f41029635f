import type { Component, Net } from "./netlist.ts";

/** A set of the nets of one finished component, in a byte for each. */
export class NetSet {
  private readonly members: Uint8Array;

  constructor({ nets }: Pick<Component, "nets">) {
    this.members = new Uint8Array(nets.length);
  }

  add(net: Net): void {
    this.members[net.id] = 1;
  }

  has(net: Net): boolean {
    return this.members[net.id] === 1;
  }
}
