// Holds the simulators to the evaluator on random circuits, and shrinks a circuit on which they differ.
import { join } from "node:path";
import fc from "fast-check";
import { evaluatorFor } from "../../src/driver/evaluation.ts";
import { openRequest } from "../../src/driver/request.ts";
import { lowerDesign } from "../../src/netlist/lower/design.ts";
import { compare } from "../../src/verify/compare.ts";
import { predict } from "../../src/verify/predict.ts";
import { describeMismatch } from "../../src/verify/report.ts";
import { renderAll } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";
import { circuitsOf, DOMAINS, designOf, GENES } from "./designs.ts";
import type { Gene } from "./genes.ts";

/** How many circuits share a compilation and a run of each simulator. */
export const BATCH = 20;
const CYCLES = 32;
/** A circuit gets other inputs in a smaller batch, so it takes more cycles to meet its fault again. */
const CYCLES_TO_RETRACE = 200;
const MAX_SHRINK_TRIES = 150;

export interface Trial {
  readonly engines: readonly ("builtin" | "icarus" | "ghdl")[];
  readonly cycles?: number;
  /** These two plant a bug. */
  readonly editWire?: (wire) => unknown;
  readonly editHdl?: (file) => unknown;
  /** Gathers the operations, primitives and rules that the designs have reached. */
  readonly reached?: Set<string>;
  readonly totals?: { bits: number };
}

async function run(file: string, trial: Trial): Promise<string | undefined> {
  const { engines, cycles = CYCLES, editWire, editHdl, reached, totals } = trial;
  const request = openRequest({ clashVersion: "1.6" });
  const elaborated = await request.elaborate(file, "build");
  const outcome = request.outcome();
  if (!outcome.succeeded) return `refused\n${renderAll(outcome)}`;
  const [normal] = elaborated.normals;
  for (const [rule, count] of Object.entries(outcome.statistics.rules)) if (count > 0) reached?.add(rule);
  for (const { operation } of normal.components.flatMap(({ wires }) => wires)) {
    reached?.add(operation.tag === "primitive" ? operation.name : operation.tag);
  }
  const components = editWire && normal.components.map((each) => ({ ...each, wires: each.wires.map(editWire) }));
  const design = components ? lowerDesign({ ...normal, components }, request.journal.report) : elaborated.designs[0];
  const inputs = { cycles, seed: 1, maxExhaustive: 0 };
  const expectation = predict(evaluatorFor(elaborated.linked, {}), normal, design, inputs);
  for (const engine of engines) {
    const { mismatch, definedBits } = await compare(expectation, { engine, editHdl });
    if (mismatch) return `mismatch in ${engine}\n${describeMismatch(expectation, mismatch).join("\n")}`;
    if (totals && engine === engines[0]) totals.bits += definedBits;
  }
  return undefined;
}

/** What is wrong with a design, if anything. The first line tells the sort of fault. */
export function faultOf(source: string, trial: Trial): Promise<string | undefined> {
  const attempt = withFiles({ "Test.hs": source }, (folder) => run(join(folder, "Test.hs"), trial));
  return attempt.catch((thrown) => `crash\n${thrown.stack}`);
}

export interface Finding {
  readonly source: string;
  readonly fault: string;
}

async function shrink(gene: Gene, found: Finding, domain: readonly string[], trial: Trial): Promise<Finding> {
  const sort = (fault) => fault?.split("\n")[0];
  const engine = /^mismatch in (\w+)/.exec(found.fault)?.[1];
  const narrow = engine ? { ...trial, engines: [engine] } : trial;
  const tried = new Set([found.source]);
  let smallest = found;
  const stillFails = fc.asyncProperty(GENES, async (candidate) => {
    if (candidate === gene) return false;
    const source = designOf(circuitsOf([candidate]), domain);
    if (tried.has(source) || tried.size > MAX_SHRINK_TRIES || source.length >= smallest.source.length) return true;
    tried.add(source);
    const fault = await faultOf(source, narrow);
    if (sort(fault) !== sort(found.fault)) return true;
    smallest = { source, fault };
    return false;
  });
  await fc.check(stillFails, { examples: [[gene]], numRuns: 1 });
  return smallest;
}

/** Tries the batch of circuits that a seed gives. A fault is traced to one circuit, which is then shrunk. */
export async function fuzzBatch(seed: number, trial: Trial): Promise<Finding | undefined> {
  const domain = DOMAINS[seed % DOMAINS.length];
  const longer = { ...trial, cycles: CYCLES_TO_RETRACE };
  const check = async (genes, settings = longer) => {
    const source = designOf(circuitsOf(genes), domain);
    const fault = await faultOf(source, settings);
    return fault === undefined ? undefined : { source, fault };
  };
  let genes = fc.sample(GENES, { seed, numRuns: BATCH });
  let finding = await check(genes, trial);
  while (finding && genes.length > 1) {
    const [front, back] = [genes.slice(0, genes.length >> 1), genes.slice(genes.length >> 1)];
    const inFront = await check(front);
    const inHalf = inFront ?? (await check(back));
    if (!inHalf) return finding;
    [genes, finding] = [inFront ? front : back, inHalf];
  }
  return finding && shrink(genes[0], finding, domain, longer);
}
