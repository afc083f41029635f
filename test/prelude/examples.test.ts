// Runs the examples of every module under `test` whose name ends in `Examples` with the reference evaluator.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { type Example, Examples, type Verdict } from "../support/examples.ts";

const root = join(import.meta.dirname, "..");
const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith("Examples.hs"));

describe.each(files.sort())("%s", (file) => {
  const examples = new Examples(join(root, file));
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
