import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";

// V8 ignores bytecode that was saved under other flags without a word, and only the start is slower then.
test("V8 takes the bytecode that the build saved", () => {
  const probe = 'require("./bin/load.cjs").loadCommand().scripts[0].usedBytecode';
  expect(execFileSync(process.execPath, ["--print", probe], { cwd: ROOT, encoding: "utf8" }).trim()).toBe("true");
});
