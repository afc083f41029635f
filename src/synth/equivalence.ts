// Proves with Yosys's SAT solver that a design and another Verilog module give the same outputs.
import type { HdlFile } from "../hdl/file.ts";
import { portsOf } from "../hdl/interfaces.ts";
import type { Design, Port } from "../netlist/netlist.ts";
import type { ValueType } from "../netlist/value-type.ts";
import { nth } from "../support/invariant.ts";
import { type Files, runYosys, sourcesOf, writtenFile, YosysFailed, type YosysOptions } from "./yosys.ts";

export interface Verdict {
  readonly equivalent: boolean;
  /** What was proved, or the inputs that tell the two apart. */
  readonly report: string;
}

const [OURS, THEIRS, MITER] = ["proof_ours", "proof_theirs", "proof_miter"];
const FLATTEN = ["proc", "flatten", "memory -nomap", "memory_map", "opt_clean"];

interface Summary {
  readonly ports: Readonly<Record<string, { readonly direction: string; readonly bits: readonly unknown[] }>>;
  readonly cells: Readonly<Record<string, { readonly type: string }>>;
}

/** Ports are matched by position. `other` holds the top module, with those below it in the same file or in further ones. */
export async function proveEquivalent(
  design: Design,
  other: HdlFile | readonly HdlFile[],
  options: YosysOptions & { readonly cycles: number },
): Promise<Verdict> {
  const theirs = [other].flat();
  const { files, commands } = sourcesOf(design);
  const theirFiles = Object.fromEntries(theirs.map(({ text }, index) => [`other-${index}.v`, text]));
  const prepare = (name: string): string[] => [
    "hierarchy -check",
    ...FLATTEN,
    `rename -top ${name}`,
    `hierarchy -top ${name}`,
    `write_rtlil ${name}.il`,
    `write_json ${name}.json`,
    "design -reset",
  ];
  const script = [
    ...commands,
    ...prepare(OURS),
    `read_verilog ${Object.keys(theirFiles).join(" ")}`,
    "hierarchy -auto-top",
    ...prepare(THEIRS),
  ];
  const prepared = await runYosys(script, { ...files, ...theirFiles }, options).catch((failure: Error) => {
    throw new YosysFailed(failure.message.replace(/other-(\d+)\.v/g, (_, index) => nth(theirs, Number(index)).name));
  });
  const [ours, others] = [OURS, THEIRS].map(
    (name): Summary => JSON.parse(writtenFile(prepared, `${name}.json`)).modules[name],
  );
  const [wanted, found] = [ours, others].map((summary) => outline(summary));
  if (wanted !== found)
    return { equivalent: false, report: `the ports differ\n  the design has  ${wanted}\n  the module has  ${found}\n` };
  const hasState = [ours, others].some((summary) =>
    Object.values(summary?.cells ?? {}).some(({ type }) => /ff|latch/i.test(type)),
  );
  return prove(design, prepared, hasState ? options.cycles : undefined, options);
}

function outline(summary: Summary | undefined): string {
  return Object.values(summary?.ports ?? {})
    .map(({ direction, bits }) => `${direction} [${bits.length}]`)
    .join(", ");
}

/** A cycle is two steps, in which a sole clock is low and then high. Several clocks may change at any step. */
async function prove(
  design: Design,
  prepared: Files,
  cycles: number | undefined,
  options: YosysOptions,
): Promise<Verdict> {
  const { inputs, outputs } = design.top;
  if (inputs.some(({ port }) => port.bidirectional))
    throw new YosysFailed("a design with a bidirectional port cannot be compared");
  const steps = cycles === undefined ? 1 : 2 * cycles + 1;
  const clocks = inputs.flatMap(({ port }, index) => (port.role === "clock" ? [index] : []));
  const ticks =
    clocks.length === 1 && cycles !== undefined
      ? Array.from({ length: steps }, (_, step) => `-set-at ${step + 1} in${clocks[0]} ${step % 2}`)
      : [];
  const sat = `sat -seq ${steps} ${ticks.join(" ")} -set valid 1 -prove agree 1 -enable_undef -set-def-inputs -set-init-undef -show-ports`;
  const script = [
    `read_rtlil ${OURS}.il ${THEIRS}.il`,
    `read_verilog ${MITER}.v`,
    `hierarchy -top ${MITER}`,
    "proc",
    "flatten",
    "clk2fflogic",
    "opt -keepdc",
    `tee -q -o proof.txt ${sat}`,
  ];
  const log = writtenFile(await runYosys(script, { ...prepared, [`${MITER}.v`]: miter(design) }, options), "proof.txt");
  if (log.includes("no model found: SUCCESS")) {
    const extent = cycles === undefined ? "for all inputs" : `for all inputs over the first ${cycles} cycles`;
    return { equivalent: true, report: `proved: wherever both define an output bit they agree on it, ${extent}\n` };
  }
  if (!log.includes("model found: FAIL")) throw new YosysFailed("Yosys reached no verdict");
  const values = new Map(
    Array.from(log.matchAll(/^ +(\d+) \\(\w+) .* ([01x]+)$/gm), ([, step, name, bits]) => [`${name}@${step}`, bits]),
  );
  const lines = ["refuted: these inputs tell the two apart"];
  for (let step = 1; step <= steps; step++) {
    const at = (name: string): string | undefined => values.get(`${name}@${step}`);
    const given = inputs.map(({ port }, index) => `${port.name}=${at(`in${index}`)}`).join(" ");
    lines.push(cycles === undefined ? `  ${given}` : `  step ${step}: ${given}`);
    if (at("agree") === "1") continue;
    for (const [index, { port }] of outputs.entries()) {
      const [ours, theirs] = [at(`ours${index}`), at(`theirs${index}`)];
      if (ours !== theirs) lines.push(`${port.name} is ${ours} in the design, and ${theirs} in the module`);
    }
    break;
  }
  return { equivalent: false, report: `${lines.join("\n")}\n` };
}

function miter({ top }: Design): string {
  const names = (prefix: string, ports: readonly unknown[]): string[] => ports.map((_, index) => prefix + index);
  const [given, ours, theirs] = [names("in", top.inputs), names("ours", top.outputs), names("theirs", top.outputs)];
  const ports = portsOf(top);
  const range = ({ width }: Port): string => `[${width - 1}:0]`;
  const declarations = [
    ...given.map((name, index) => `input ${range(nth(ports, index))} ${name}`),
    ...top.outputs.map(({ port }, index) => `output ${range(port)} ${ours[index]}, ${theirs[index]}`),
    "output valid, agree",
  ];
  const conditions = top.inputs.flatMap(({ port }, index) =>
    port.valueType
      ? validity(
          port.valueType,
          Array.from({ length: port.width }, (_, bit) => `in${index}[${bit}]`),
        )
      : [],
  );
  return [
    `module ${MITER} (${declarations.join(", ")});`,
    `  ${OURS} design_part (${[...given, ...ours].join(", ")});`,
    `  ${THEIRS} other_part (${[...given, ...theirs].join(", ")});`,
    `  assign valid = ${allOf(conditions)};`,
    `  assign agree = (|({${["1'b0", ...ours].join(", ")}} ^ {${["1'b0", ...theirs].join(", ")}})) !== 1'b1;`,
    "endmodule",
  ].join("\n");
}

function allOf(conditions: readonly string[]): string {
  return ["1'b1", ...conditions].join(" && ");
}

/** The conditions under which these bits, the least significant first, are a value of their type. */
function validity(type: ValueType, bits: readonly string[]): string[] {
  const { width } = type;
  if (width === 0) return [];
  const word = `{${bits.toReversed().join(", ")}}`;
  switch (type.tag) {
    case "number":
      return type.bound === undefined ? [] : [`${word} <= ${width}'d${type.bound - 1n}`];
    case "vector": {
      const { element, length } = type;
      return Array.from({ length }, (_, at) =>
        validity(element, bits.slice(at * element.width, (at + 1) * element.width)),
      ).flat();
    }
    case "data": {
      const choices = type.constructors.map(({ mask, value, fields }) => {
        const inner = fields.flatMap((field) =>
          validity(
            field.type,
            field.ranges.toReversed().flatMap(({ low, width }) => bits.slice(low, low + width)),
          ),
        );
        return allOf([`(${word} & ${width}'d${mask}) == ${width}'d${value}`, ...inner]);
      });
      return [`(${choices.join(" || ")})`];
    }
  }
}
