// Runs the examples of every module under this folder with the reference evaluator.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { type Example, Examples, type Verdict } from "../support/examples.ts";

const files = readdirSync(import.meta.dirname, { recursive: true }).filter((file) => file.endsWith(".hs"));

describe.each(files.sort())("%s", (file) => {
  const examples = new Examples(join(import.meta.dirname, file));
  let judge: (example: Example) => Verdict;
  beforeAll(async () => {
    judge = await examples.compile();
  });
  for (const example of examples.all) {
    test(`${example.at + 1}: ${example.source.join(" ")}`, () => {
      const { found, reason } = judge(example);
      expect(found, reason).toBe(example.expected);
    });
  }
});
