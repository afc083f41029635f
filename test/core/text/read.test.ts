import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { linkModules } from "../../../src/core/link.ts";
import { printCore } from "../../../src/core/text/print.ts";
import { levelOfCore, readCore } from "../../../src/core/text/read.ts";
import { constructorType } from "../../../src/core/type.ts";
import { lintModule } from "../../../src/lint/structural.ts";
import { LEVELS } from "../../../src/support/levels.ts";
import { IdSupply } from "../../../src/support/names.ts";
import { canonical, fileText, load, read } from "../core-text.ts";

function faults(text) {
  const found = [];
  const modules = readCore(text, "Test.core", new IdSupply(10_000), (diagnostic) => found.push(diagnostic));
  expect(modules === undefined).toBe(found.length > 0);
  return { modules, found };
}

const moduleOf = (name, body) => {
  const definition = { name, type: constructorType("M.T"), body, role: "ordinary" };
  return { name: "M", types: [], equations: [], definitions: [definition], annotations: [] };
};

describe("printing and reading", () => {
  test.each(["builtins.core", "samples.core"])("%s comes back the same", (file) => {
    const modules = read(fileText(file));
    const text = printCore(modules);
    expect(canonical(read(text))).toEqual(canonical(modules));
    expect(printCore(read(text))).toBe(text);
  });

  test("the first line names the library's level", () => {
    for (const level of [...LEVELS, undefined])
      expect(levelOfCore(printCore(read(fileText("samples.core")), level))).toBe(level);
  });

  test("the printed form", async () => {
    await expect(printCore(read(fileText("samples.core")))).toMatchFileSnapshot("samples.printed.core");
  });

  test("any name, text and number comes back", () => {
    const text = fc.string({
      unit: fc.oneof(fc.constantFrom(..."`\"\\ \n-@#(){};.'%Aa"), fc.string({ unit: "binary" })),
    });
    const property = fc.property(text, fc.oneof(text, fc.double(), fc.bigInt()), (own, value) => {
      const type = { tag: "family", name: `GHC.Types.${own}`, args: [{ tag: "symbol", value: own }] };
      const args = [
        { tag: "literal", value, type },
        { tag: "global", name: `M.${own}` },
        { tag: "constructor", name: `GHC.Types.${own}` },
        { tag: "local", id: 2 },
      ];
      const parameters = [1, 2].map((id) => ({ id, name: own, type }));
      const body = { tag: "lambda", parameters, body: { tag: "apply", fn: { tag: "local", id: 1 }, args } };
      const modules = [moduleOf(`M.${own}`, body)];
      expect(canonical(read(printCore(modules)))).toEqual(canonical(modules));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("variables that share a name or look like a keyword stay apart", () => {
    const parameters = ["x", "x", "from", ""].map((name, id) => ({ id, name, type: constructorType("GHC.Types.Int") }));
    expect(printCore([moduleOf("M.f", { tag: "lambda", parameters, body: { tag: "local", id: 1 } })])).toContain(
      "\\(x : Int) (x#2 : Int) (from#1 : Int) (#1 : Int) -> x#2",
    );
  });
});

describe("damaged text", () => {
  const start = "tsclash-core 1\nmodule M\n";
  test.each([
    ["", "1:1 core-syntax this is not Core text"],
    ["module M where", "1:1 core-syntax this is not Core text"],
    ["tsclash-core 1 library 0.9", "1:24 core-syntax expected `1.6`"],
    ["tsclash-core 2", "1:14 core-version this tsclash reads only version 1"],
    [`${start}define M.x : Int =`, "3:18 core-syntax expected a term, but found the end of the file"],
    [`${start}define M.x : Int = y`, "3:20 core-syntax nothing in this declaration binds `y`"],
    [`${start}define M.x : a = M.x`, "3:14 core-syntax nothing in this declaration binds `a`"],
    [`${start}define M.x : Int = ("a : Int)`, "3:21 core-syntax this quotation does not end on its line"],
    [`${start}define M.x : Int = ("\\q" : Int)`, "3:21 core-syntax this quotation holds"],
    [`${start}define M.x : "𝔸" ) = M.x`, "3:18 core-syntax expected `=`, but found `)`"],
    [`${start}data M.T : Type = { M.A; M.A }`, "3:26 core-syntax `M.A` is declared twice, first at Test.core:3:21"],
    [`${start}class M.C : Type = {}`, "3:7 core-syntax a class has exactly one constructor"],
    [`${start}define M.x : Int = case M.x of Int { _ -> M.x; 1 -> M.x }`, "3:48 core-syntax expected nothing after"],
    [`${start}frob`, "3:1 core-syntax expected a declaration, but found `frob`"],
  ])("%j", (text, expected) => {
    const [{ primary, code, message }] = faults(text).found;
    expect(`${primary.span.line}:${primary.span.column} ${code} ${message}`).toContain(expected);
  });

  test("a cut or a transplant anywhere gets a located error or a verdict, and never a crash", () => {
    const text = fileText("samples.core");
    const base = linkModules([load().builtins]);
    const place = fc.noBias(fc.nat(text.length));
    const verdicts = fc.sample(fc.tuple(place, fc.nat(8), place, fc.nat(8)), { seed: 2, numRuns: 1500 }).map((edit) => {
      const [at, cut, from, length] = edit;
      const { modules = [], found } = faults(
        text.slice(0, at) + text.slice(from, from + length) + text.slice(at + cut),
      );
      const all = [...found, ...modules.flatMap((module) => lintModule(linkModules(modules, base), module, undefined))];
      for (const { primary } of all) expect(primary.span.file).toBe("Test.core");
      return all[0]?.code;
    });
    expect([...new Set(verdicts)]).toEqual(expect.arrayContaining(["core-syntax", "ill-typed-core"]));
  });
});

test("the example in the manual is well typed", () => {
  const modules = read(fileText("../../docs/core.md").split("```")[1]);
  expect(modules[0].definitions).toHaveLength(1);
  expect(lintModule(linkModules([load().builtins, ...modules]), modules[0], undefined)).toEqual([]);
});
