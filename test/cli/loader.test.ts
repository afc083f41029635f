import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { withFiles } from "../support/scratch.ts";

const PROBE = `
  const { main, scripts } = require("./bin/load.cjs").loadCommand();
  main(process.argv.slice(1)).then(() => console.log(JSON.stringify(scripts)));`;

// V8 ignores bytecode that was saved under other flags without a word, and only the start is slower then.
test("V8 takes the bytecode that the build saved, for a chunk that a long run loads too", () =>
  withFiles({}, async (output) => {
    const design = join(ROOT, "fixtures/designs/applications/Aes128.hs");
    const args = ["--eval", PROBE, "build", design, "--vhdl", "--clash-version", "1.6", "-o", output];
    const lines = execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }).trim().split("\n");
    const scripts = JSON.parse(lines.at(-1));
    expect(scripts.length).toBeGreaterThan(2);
    expect(scripts.filter(({ usedBytecode }) => !usedBytecode)).toEqual([]);
  }));
