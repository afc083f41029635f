import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, lint, UsageError } from "../../src/index.ts";
import { DEFAULT_LEVEL } from "../../src/support/levels.ts";
import { buildSource, design, lintSource, renderAll } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const module = (name, body = "") => `module ${name} where\nimport Clash.Prelude\n${body}\n`;
const TOP = "topEntity :: Unsigned 8 -> Unsigned 8\ntopEntity x = x + step";
const step = (value) => `step :: Unsigned 8\nstep = ${value}`;
const verilog = ({ files }) => files.find(({ path }) => path.endsWith(".v")).text;
const passes = ({ statistics }) => statistics.passes.map(({ name }) => name);

describe("the module graph", () => {
  test("finds imports from the root that the name implies, in search paths, and in literate files", () => {
    const files = {
      "src/Chip/Top.hs": module("Chip.Top", `import Chip.Step\n${TOP}`),
      "src/Chip/Step.lhs": "Prose.\n\n> module Chip.Step (step) where\n> import Far\n",
      "lib/Far.hs": module("Far", step(3)),
    };
    return withFiles(files, async (folder) => {
      const top = join(folder, "src/Chip/Top.hs");
      expect(renderAll(await compile(top, { searchPaths: [join(folder, "lib")] }))).toBe("");
      expect((await compile(top)).diagnostics.map(({ code }) => code)).toEqual(["module-not-found"]);
    });
  });

  test("names a cycle", async () => {
    const sources = { "Test.hs": design("import A"), "A.hs": module("A", "import B"), "B.hs": module("B", "import A") };
    expect((await lintSource(sources)).messages).toMatchInlineSnapshot(`
      "error[import-cycle]: the imports form a cycle: \`A\` -> \`B\` -> \`A\`
       --> B.hs:3:1
        |
      3 | import A
        | ^^^^^^^^ \`B\` imports \`A\`
        |
       ::: A.hs:3:1
        |
      3 | import B
        | -------- \`A\` imports \`B\`
        |
        = help: move what they share into a module of its own
      "
    `);
  });

  test("suggests a module of the library", async () => {
    const { diagnostics } = await lintSource(design("import Clash.Sized.Vectors\nx = unknown"));
    expect(diagnostics.map(({ hint }) => hint)).toEqual(["did you mean `Clash.Sized.Vector`?"]);
  });

  test("says what to write in place of Clash's compiler API", async () => {
    expect((await lintSource(design("import Clash.Netlist.Types"))).messages).toContain("InlineYamlPrimitive");
  });

  test("refuses a file that holds another module", async () => {
    expect((await lintSource({ "Test.hs": design("import A"), "A.hs": module("B") })).codes).toEqual(["module-name"]);
  });

  test("the user's module hides the library's from the user, and not from the library", async () => {
    const own = module("Data.Maybe (module Data.Maybe)", "maybe :: Unsigned 8\nmaybe = 77");
    const top =
      "import qualified Data.Maybe\ntopEntity :: Maybe (Unsigned 8) -> Unsigned 8\ntopEntity = maybe Data.Maybe.maybe id";
    expect(verilog(await buildSource({ "Test.hs": design(top), "Data/Maybe.hs": own }))).toContain("77");
  });

  test("reports independent modules together, and is silent on those that need them", async () => {
    const sources = {
      "Test.hs": design("import A\nimport B\nz = c"),
      "A.hs": module("A", "x = a"),
      "B.hs": module("B", "y = b"),
    };
    expect((await lintSource(sources)).diagnostics.map(({ message }) => message)).toEqual([
      "cannot find the variable `a`",
      "cannot find the variable `b`",
    ]);
  });

  test("an instance is seen only through imports", () => {
    const files = {
      "A.hs": module("A", "class C a where c :: a"),
      "B.hs": module("B", "import A\ninstance C Bool where c = True"),
      "Sees.hs": module("Sees", "import A\nimport B ()\nx = not c"),
      "Unaware.hs": module("Unaware", "import A\nx = not c"),
    };
    return withFiles(files, async (folder) => {
      const { diagnostics } = await lint([folder]);
      expect(diagnostics.map(({ primary }) => primary.span.file)).toEqual([join(folder, "Unaware.hs")]);
    });
  });

  test("lints each of several files that share a module name", () =>
    withFiles({ "One.hs": "x = a", "Two.hs": "x = b" }, async (folder) => {
      expect((await lint([folder])).diagnostics).toHaveLength(2);
    }));
});

describe("source files", () => {
  const text = design(`-- Größe\n${TOP}\n${step(3)}\n`);
  test.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${text}`), []],
    ["Windows line ends", Buffer.from(text.replaceAll("\n", "\r\n")), []],
    ["UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le"), []],
    ["UTF-16BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16(), []],
    ["Latin-1 in a comment", Buffer.from(text, "latin1"), ["encoding"]],
  ])("%s", async (_, bytes, codes) => {
    const outcome = await buildSource({ "Test.hs": bytes });
    expect([verilog(outcome), outcome.codes]).toEqual([verilog(await buildSource(text)), codes]);
  });

  test("an expression too deep for the main thread's stack still compiles", async () => {
    const outcome = await buildSource(design(`${TOP}\n${step(`${"(id $ ".repeat(3000)}77${")".repeat(3000)}`)}`));
    expect(verilog(outcome)).toContain("77");
  });
});

describe("requests", () => {
  test.each([
    [{ clashVersion: "1.4" }, "there is no library for Clash 1.4"],
    [{ extensions: ["Magic"] }, "there is no language extension `Magic`"],
    [{ searchPaths: ["no-such-folder"] }, "cannot search no-such-folder"],
    [{}, "cannot read Absent.hs: there is no such file"],
  ])("%j is wrong usage", async (options, message) => {
    const thrown = await compile("Absent.hs", options).catch((error) => error);
    expect([thrown instanceof UsageError, thrown.message]).toEqual([true, expect.stringContaining(message)]);
  });

  test("only a build needs a top entity", async () => {
    const source = design("topEntiy = not");
    expect((await lintSource(source)).codes).toEqual([]);
    expect((await buildSource(source)).messages).toMatchInlineSnapshot(`
      "error[no-top-entity]: \`Test\` has no top entity
       --> Test.hs:1:8
        |
      1 | module Test where
        |        ^^^^ there is nothing to make hardware of
        |
        = help: did you mean \`topEntiy\`?
      "
    `);
    expect((await buildSource(source, { top: "topEntiy" })).succeeded).toBe(true);
  });

  test.each(["desugar", "specialise", "cse", "deadCode"])("the Core after %s passes the lint", async (dumpCore) => {
    const { core } = await buildSource(design(`${TOP}\n${step(3)}`), { dumpCore });
    expect(core).toContain("topEntity");
    await withFiles({ "Test.core": core }, async (folder) =>
      expect(renderAll(await lint([join(folder, "Test.core")]))).toBe(""),
    );
  });
});

describe("the output folder", () => {
  const files = { "Test.hs": design(`import Step\n${TOP}`), "Step.hs": module("Step", `import Size\n${step("size")}`) };
  const entryOf = (name) => `out/.tsclash-cache/${name}-${DEFAULT_LEVEL.name}.module`;
  const size = (value) => module("Size", `size :: Unsigned 8\nsize = ${value}`);
  const inProject = (work) =>
    withFiles({ ...files, "Size.hs": size(41) }, (folder) =>
      work(
        (path) => join(folder, path),
        () => compile(join(folder, "Test.hs"), { outputDirectory: join(folder, "out") }),
      ),
    );

  test("a failed build leaves the last good output alone", () =>
    inProject(async (at, rebuild) => {
      const [{ path, text }] = (await rebuild()).files;
      writeFileSync(at("Size.hs"), size("True"));
      expect((await rebuild()).succeeded).toBe(false);
      expect(readFileSync(at(`out/${path}`), "utf8")).toBe(text);
    }));

  test("the cache gives the same bytes, and follows an edit through the imports", () =>
    inProject(async (at, rebuild) => {
      const cold = await rebuild();
      expect(passes(cold)).toContain("cache");
      expect(existsSync(at(entryOf("Step")))).toBe(true);
      expect((await rebuild()).files).toEqual(cold.files);
      writeFileSync(at("Size.hs"), size(42));
      expect(verilog(await rebuild())).toBe(verilog(cold).replace("41", "42"));
    }));

  test("the cache repeats warnings, and may be damaged", () =>
    inProject(async (at, rebuild) => {
      writeFileSync(at("Size.hs"), size(300));
      const cold = await rebuild();
      expect(cold.diagnostics).toHaveLength(1);
      expect((await rebuild()).diagnostics).toEqual(cold.diagnostics);
      const entry = readFileSync(at(entryOf("Size")));
      writeFileSync(at(entryOf("Size")), entry.fill(7, entry.length - 40));
      writeFileSync(at(entryOf("Step")), "");
      expect((await rebuild()).files).toEqual(cold.files);
    }));
});
