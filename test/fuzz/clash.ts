// Holds the evaluator and the library to Clash's own simulation in Haskell, which shares no code with them.
import { join } from "node:path";
import fc from "fast-check";
import { askClash } from "../support/ask-clash.ts";
import { Examples } from "../support/examples.ts";
import { withFiles } from "../support/scratch.ts";
import { circuitsOf, DOMAINS, GENES, moduleOf } from "./designs.ts";
import { Choices } from "./genes.ts";
import { BATCH, type Finding } from "./hardware.ts";
import { literal } from "./types.ts";

const CYCLES = 10;

/** Where Clash's sample or one of its bits is undefined, ours may be anything. */
function agrees(theirs: string, ours: string): boolean {
  const [wanted, found] = [theirs, ours].map((text) => text.slice(2, -2).split(","));
  const matches = (sample, at) => [...sample].every((bit, place) => bit === "." || bit === found[at]?.[place]);
  return wanted.every((sample, at) => sample === "undefined" || matches(sample, at));
}

/** A circuit on which Clash throws an error is not compared. */
export function versusClash(seed: number): Promise<{ compared: number; findings: Finding[] }> {
  const circuits = circuitsOf(fc.sample(GENES, { seed, numRuns: BATCH }));
  const rolls = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5003 });
  let drawn = 0;
  const choices = new Choices({ rolls: [], kids: [] }, () => rolls[drawn++ % rolls.length]);
  const claims = circuits.map(({ name, input }) => {
    const inputs = Array.from({ length: CYCLES + 1 }, () => literal(choices.kid(), input));
    return `-- >>> showX (fmap pack (sampleN @Dom ${CYCLES} (${name} (fromList (cycle [${inputs.join(", ")}])))))\n`;
  });
  const domain = DOMAINS[seed % DOMAINS.length];
  return withFiles({ "Test.hs": [moduleOf(circuits, domain), ...claims].join("\n") }, async (folder) => {
    const examples = new Examples(join(folder, "Test.hs"));
    const [answers, judge] = [await askClash(examples), await examples.compile()];
    const answered = [...answers.keys()].filter((at) => !answers[at].startsWith("***"));
    const findings = answered.flatMap((at) => {
      const { found, reason } = judge(examples.all[at]);
      const fault = `Clash gives ${answers[at]}\nwe give     ${found}\n${reason}`;
      return agrees(answers[at], found)
        ? []
        : [{ source: `${moduleOf([circuits[at]], domain)}\n${claims[at]}`, fault }];
    });
    return { compared: answered.length, findings };
  });
}
