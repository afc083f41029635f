import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/netlist/netlist.ts";
import { optimise } from "../../src/netlist/optimise.ts";
import { designOf, randomCircuit } from "../netlist/circuits.ts";
import { runDesign } from "./run.ts";

const SEEDS = Array.from({ length: Number(process.env.CIRCUITS ?? 4) }, (_, seed) => seed + 1);

test.each(LANGUAGES.flatMap((language) => SEEDS.map((seed) => [language, seed] as const)))(
  "%s computes random circuit %i",
  async (language, seed) => {
    const { component, inputs, outputs } = randomCircuit(seed, 400, 24);
    const rows = await runDesign(designOf(optimise(component)), language, inputs);
    const differences = outputs.flatMap((row, step) =>
      row.flatMap((wanted, column) => {
        const found = rows[step][column];
        return wanted === undefined || wanted === found
          ? []
          : [{ step, port: component.outputs[column].port.name, wanted, found }];
      }),
    );
    expect(differences.slice(0, 3)).toEqual([]);
  },
  60_000,
);
