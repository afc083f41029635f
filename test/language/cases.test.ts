import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lintSource } from "../support/compile.ts";
import { readCases } from "./cases.ts";

describe.each(readdirSync(import.meta.dirname).filter((file) => file.endsWith(".cases")))("%s", (file) => {
  for (const { title, accepted, source, faultyLines } of readCases(join(import.meta.dirname, file))) {
    test(title, async () => {
      const { diagnostics, messages } = await lintSource(source);
      const lines = diagnostics.filter(({ severity }) => severity === "error").map(({ primary }) => primary.span.line);
      if (accepted) expect(lines, messages).toEqual([]);
      else expect(faultyLines, messages).toContain(lines[0]);
    });
  }
});
