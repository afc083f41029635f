// Holds the manual, the source and the snapshots to one list of codes. The manual's examples are the test cases.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManual } from "../../src/cli/explain.ts";
import { lint } from "../../src/driver/driver.ts";
import { ROOT, tsclash } from "../support/command.ts";
import { buildSource, compileFiles, design } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const manual = readManual();

function codesInSource(): string[] {
  const paths = readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".ts"),
  );
  const text = paths.map((path) => readFileSync(join(ROOT, "src", path), "utf8")).join("\n");
  const code = '"([a-z]+(?:-[a-z]+)*)"';
  const patterns = [
    String.raw`\b(?:errorAt|warningAt|refuse|\.error)\(\s*[^,"]+,\s*${code},`,
    String.raw`\.fault\(\s*${code},`,
    // A code that is passed on with its message.
    String.raw`"([a-z]+(?:-[a-z]+)+)",\s*(?:\x60|"[^"]* [^"]* )`,
    String.raw`\? "[a-z]+-[a-z-]+" : "([a-z]+-[a-z-]+)",`,
    `_ERROR = ${code}`,
  ];
  return [
    ...new Set(patterns.flatMap((pattern) => [...text.matchAll(new RegExp(pattern, "g"))].map((found) => found[1]))),
  ].sort();
}

/** For the codes that no example in the manual can show. */
const PROVOCATIONS = {
  "level-fallback": () =>
    buildSource(design("import Clash.Prelude.BitIndex ()\ntopEntity = True"), { clashVersion: undefined }),
  encoding: () => buildSource({ "Test.hs": Buffer.from(design("-- größe\ntopEntity = True"), "latin1") }),
};

function evaluate(expression: string) {
  return withFiles({ "Test.hs": design("") }, async (folder) => {
    const { err } = await tsclash(folder, ["eval", "--clash-version", "1.6", "Test.hs", expression]);
    return { codes: [...err.matchAll(/^error\[(.*?)\]/gm)].map(([, code]) => code), messages: err };
  });
}

function provoke(code: string) {
  if (code in PROVOCATIONS) return PROVOCATIONS[code]();
  const blocks = [...manual.get(code).matchAll(/^```(\w+)\n(?:-- (\S+\.\w+)\n)?(.*?)^```$/gms)];
  const [, , , expression] = blocks.find(([, language]) => language === "expression") ?? [];
  if (expression) return evaluate(expression.trim());
  const files = blocks.map(([, language, name, text]) =>
    language === "core" ? ["Test.core", text] : name ? [name, text] : ["Test.hs", design(text)],
  );
  const sources = Object.fromEntries(files);
  if ("Test.core" in sources) return compileFiles(sources, (folder) => lint([join(folder, "Test.core")]));
  return buildSource(sources, { languages: ["verilog", "vhdl"] });
}

test("the manual has an entry for every code, and for no other", () => {
  expect([...manual.keys()].sort()).toEqual(codesInSource());
});

test("every snapshot belongs to a code", () => {
  const snapshots = readdirSync(join(ROOT, "test/diagnostics/messages")).map((name) => name.replace(".txt", ""));
  expect(snapshots.filter((code) => !manual.has(code))).toEqual([]);
});

test.each([...manual.keys()])("%s", async (code) => {
  const { codes, messages } = await provoke(code);
  // Most examples have no top entity, which a build that gets so far also reports.
  expect(
    [...new Set(codes)].filter((each) => each === code || each !== "no-top-entity"),
    messages,
  ).toEqual([code]);
  await expect(messages.replace(/\nerror\[no-top-entity\].*/s, "")).toMatchFileSnapshot(`messages/${code}.txt`);
});
