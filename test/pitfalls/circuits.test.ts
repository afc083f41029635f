// The examples hold the evaluator to Clash's simulation of each circuit. Here Verilog and VHDL are held to the evaluator,
// and for a pure function so are the constants that the compiler folds it to.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import type { Language } from "../../src/driver/api.ts";
import { link } from "../../src/driver/pipeline.ts";
import { Evaluator } from "../../src/eval/evaluator.ts";
import { buildSource, design, RECORDED_LEVEL, renderAll } from "../support/compile.ts";
import { Examples } from "../support/examples.ts";
import { withFiles } from "../support/scratch.ts";
import { hardwareOf, runHardware } from "../support/simulators.ts";

const CIRCUIT = /^fingerprint (\(clocked (\w+)\)|\w+)$/;
const searchPaths = [import.meta.dirname];
const MAX_STEPS = 100_000_000;

interface Table {
  /** The clock's level after its active edge. */
  readonly active: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

function sourcesWith(examples: Examples, declarations: string): Record<string, string> {
  return { "Test.hs": design(`import Circuit\nimport ${examples.module}\n${declarations}`) };
}

async function tableOf(examples: Examples, circuit: string): Promise<Table> {
  const sources = sourcesWith(examples, `text = report ${circuit}`);
  const outcome = await withFiles(sources, (folder) =>
    link(join(folder, "Test.hs"), { ...RECORDED_LEVEL, searchPaths }),
  );
  expect(outcome.linked, renderAll(outcome)).toBeDefined();
  const { program } = outcome.linked;
  const { text, failure } = new Evaluator(program, { maxSteps: MAX_STEPS }).text(program.definition("Test.text"));
  expect(failure).toBeUndefined();
  const [active, ...rows] = text.trimEnd().split("\n");
  return { active, inputs: rows.map((row) => row.split(" ")[0]), outputs: rows.map((row) => row.split(" ")[1]) };
}

async function simulate(sources: Record<string, string>, language: Language, steps: string[][]) {
  const outcome = await buildSource(sources, { languages: [language], searchPaths });
  expect(outcome.succeeded, outcome.messages).toBe(true);
  return runHardware(hardwareOf(outcome.files, language), steps);
}

function expectDefinedBits(found: readonly string[], { outputs }: Table): void {
  const masked = found.map((row, cycle) => row.replace(/./g, (bit, at) => (outputs[cycle][at] === "." ? "." : bit)));
  expect(masked).toEqual(outputs);
}

const files = readdirSync(import.meta.dirname).filter((file) => file.endsWith("Examples.hs"));

describe.each(files.sort())("%s", (file) => {
  const examples = new Examples(join(import.meta.dirname, file));
  const matches = examples.all.map(({ source }) => CIRCUIT.exec(source.join(" "))).filter(Boolean);

  describe.each(matches.map(([, circuit, pure]) => ({ circuit, pure })))("$circuit", ({ circuit, pure }) => {
    let table: Table;
    beforeAll(async () => {
      table = await tableOf(examples, circuit);
    });

    test.each(["verilog", "vhdl"] as const)("runs as %s", async (language) => {
      const idle = table.active === "1" ? "0" : "1";
      const steps = table.inputs.flatMap((bits) =>
        [idle, table.active, idle].map((clock) => [clock, bits.replaceAll(".", "0")]),
      );
      const rows = await simulate(sourcesWith(examples, `topEntity = packed ${circuit}`), language, steps);
      const beforeEdges = rows.filter((_, step) => step % 3 === 0);
      expectDefinedBits(beforeEdges, table);
    });

    if (!pure) return;
    test("folds to constants", async () => {
      const calls = table.inputs.map((bits) => `pack (apply ${pure} (unpack 0b${bits.replaceAll(".", "0")}))`);
      const sources = sourcesWith(examples, `topEntity = pack (${calls.join(" :> ")} :> Nil)`);
      const [bits] = await simulate(sources, "verilog", [[]]);
      expectDefinedBits(bits.match(new RegExp(`.{${table.outputs[0].length}}`, "g")), table);
    });
  });
});
