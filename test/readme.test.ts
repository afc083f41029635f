import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../src/driver/installation.ts";
import { buildSource, lintSource } from "./support/compile.ts";

const read = (path: string) => readFileSync(join(packageRoot(), path), "utf8");
const readme = read("README.md");
const blocks = (language: string) =>
  [...readme.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text);
const [accumulator, lemma] = ["Accumulator", "Lemma"].map((name) => read(`fixtures/examples/${name}.hs`));
const NO_FLAGS = { clashVersion: undefined };
const asTest = (source: string, name: string) => source.replace(`module ${name}`, "module Test");

test("its Haskell is that of the examples", () => {
  const [first, second] = blocks("haskell");
  expect(accumulator).toContain(first);
  expect(lemma).toContain(second);
});

test("its Verilog is what the compiler writes", async () => {
  const { files } = await buildSource(asTest(accumulator, "Accumulator"), NO_FLAGS);
  const verilog = files.find(({ path }) => path.endsWith(".v"))?.text.replaceAll("Test.hs", "Accumulator.hs");
  expect(verilog).toContain(blocks("verilog")[0]);
});

test("its finding is what the lint says", async () => {
  const { messages } = await lintSource(asTest(lemma, "Lemma"), NO_FLAGS);
  expect(messages.replaceAll("Test.hs", "Lemma.hs").trim()).toBe(blocks("text")[0].trim());
});

test("its links lead to files", () => {
  const targets = [...readme.matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.length).toBeGreaterThan(0);
  expect(targets.filter((target) => !existsSync(join(packageRoot(), target)))).toEqual([]);
});
