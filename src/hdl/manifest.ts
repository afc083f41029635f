// What other tools need to know of a design, in the forms that Clash gives them.
import type { Domain, Port } from "../netlist/netlist.ts";
import type { HdlFile } from "./file.ts";
import { type Interfaces, isInout } from "./interfaces.ts";
import { typeOf } from "./verilog/expression.ts";
import { subtype } from "./vhdl/types.ts";

function describeDomain(domain: Domain): Record<string, string | number> {
  return {
    active_edge: domain.edge === "rising" ? "Rising" : "Falling",
    init_behavior: domain.definedAtPowerUp ? "Defined" : "Unknown",
    period: Number(domain.period),
    reset_kind: domain.asynchronousReset ? "Asynchronous" : "Synchronous",
    reset_polarity: domain.resetActiveHigh ? "ActiveHigh" : "ActiveLow",
  };
}

/** Clash's limits on inlining and specialisation, which readers of its manifest insist on. They mean nothing here. */
const FLAGS = [20, 20];

/** SHA-256 in hexadecimal. The caller supplies it, since this stage uses no module of Node. */
export type Hash = (text: string) => string;

export function printManifest(interfaces: Interfaces, files: readonly HdlFile[], sha256: Hash): HdlFile {
  const listed = files.map(({ name, text }) => ({ name, sha256: sha256(text) }));
  const { top, domains, elsewhere } = interfaces.design;
  const describePort = (port: Port, direction: string): Record<string, unknown> => ({
    direction,
    domain: port.role && port.domain,
    is_clock: port.role === "clock",
    name: interfaces.portName(top, port),
    type_name: interfaces.language === "vhdl" ? subtype(port) : typeOf(port).trimEnd(),
    width: port.width,
  });
  const manifest = {
    components: interfaces.written.map((component) => interfaces.of(component).name),
    dependencies: { transitive: [...elsewhere.values()] },
    domains: Object.fromEntries(domains.map((domain) => [domain.name, describeDomain(domain)])),
    files: listed,
    flags: FLAGS,
    hash: sha256(JSON.stringify(listed)),
    top_component: {
      name: interfaces.of(top).name,
      ports_flat: [
        ...top.inputs.map(({ port }) => describePort(port, isInout(port) ? "inout" : "in")),
        ...top.outputs.map(({ port }) => describePort(port, "out")),
      ],
    },
    version: "unstable",
  };
  return { name: "clash-manifest.json", text: `${JSON.stringify(manifest, undefined, 2)}\n` };
}

function nanoseconds(picoseconds: bigint): string {
  return `${picoseconds / 1000n}.${String(picoseconds % 1000n).padStart(3, "0")}`;
}

/** One Tcl word that means just this text. */
function tclWord(text: string): string {
  return /[{}\\]/.test(text) ? text.replace(/\W/g, "\\$&") : `{${text}}`;
}

/** A `create_clock` for each clock input, or nothing if there is none. */
export function printConstraints(interfaces: Interfaces): HdlFile[] {
  const { top, domains } = interfaces.design;
  const lines = top.inputs.flatMap(({ port }) => {
    const period = port.role === "clock" ? domains.find(({ name }) => name === port.domain)?.period : undefined;
    if (period === undefined) return [];
    const name = tclWord(port.requested ? port.name : interfaces.portName(top, port));
    const timing = `-period ${nanoseconds(period)} -waveform {0.000 ${nanoseconds(period / 2n)}}`;
    return [`create_clock -name ${name} ${timing} [get_ports ${name}]\n`];
  });
  return lines.length === 0 ? [] : [{ name: `${interfaces.of(top).stem}.sdc`, text: lines.join("") }];
}
