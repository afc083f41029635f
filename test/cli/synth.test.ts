import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, tsclash } from "../support/command.ts";
import { withFiles } from "../support/scratch.ts";

test("synth counts cells and draws the circuit with no Yosys on the PATH", () =>
  withFiles({}, async (folder) => {
    const args = ["synth", join(ROOT, "template/src/Counter.hs"), "--target", "generic", "--schematic", "counter.svg"];
    const ran = await tsclash(folder, args, { PATH: folder });
    expect(ran).toMatchObject({ status: 0, out: expect.stringMatching(/flip-flops.*\b8\b/is) });
    expect(readFileSync(join(folder, "counter.svg"), "utf8")).toMatch(/<svg.*command.*<\/svg>/s);
  }));
