import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, tsclash } from "../../support/command.ts";
import { lintSource } from "../../support/compile.ts";
import { withFiles } from "../../support/scratch.ts";

describe("a project builds with no flags", () => {
  const built = (folder, ...args) =>
    withFiles({}, async (output) => {
      const { status, out, err } = await tsclash(join(ROOT, "fixtures/projects", folder), [
        "build",
        ...args,
        "-o",
        output,
      ]);
      expect([status, err]).toEqual([0, ""]);
      const [path] = /(?<=wrote ).*\.v$/m.exec(out);
      return [path.slice(output.length + 1), readFileSync(path, "utf8")];
    });

  test.each([["cabal"], ["cabal/board/src"], ["cabal", "Board.Top"], [".", "cabal/board/src/Board/Top.hs"]])(
    "in %s, given %s",
    async (...args) => {
      const [path, verilog] = await built(...args);
      expect([path, verilog]).toEqual([join("Board.Top.topEntity", "topEntity.v"), expect.stringContaining("[2:0]")]);
    },
  );

  test("with hpack", async () => expect((await built("hpack"))[0]).toBe(join("Dimmer.Top.topEntity", "topEntity.v")));

  test("but not outside a package", () =>
    withFiles({}, async (folder) =>
      expect(await tsclash(folder, ["build"])).toMatchObject({
        status: 2,
        err: expect.stringContaining("name a file"),
      }),
    ));
});

/** Makes the preprocessor say what it knows. */
const probe = (condition) => `{-# LANGUAGE CPP #-}\nmodule Test where\n#if !(${condition})\n#error no\n#endif\n`;
const cabal = (...fields) =>
  `name: p\nlibrary\n  exposed-modules: Test\n${fields.map((field) => `  ${field}\n`).join("")}`;
const lintUnpinned = (files, options?) => lintSource(files, { clashVersion: undefined, ...options });
const messages = async (files, options?) => (await lintUnpinned(files, options)).messages;

describe("the level", () => {
  test.each([
    [{ "p.cabal": cabal("build-depends: clash-prelude >= 1.2.5 && < 1.8") }, 900],
    [{ "p.cabal": cabal("build-depends: base,", "  clash-prelude >= 1.6 && < 1.10") }, 906],
    [{ "p.cabal": cabal("build-depends: clash-prelude >= 1.4") }, 910],
    [{}, 910],
    [{ "package.yaml": "library: {}", "stack.yaml": "resolver: lts-20.1" }, 900],
    [
      { "package.yaml": "library: {}", "stack.yaml": "snapshot: lts-22.4\nextra-deps: [{subdirs: [clash-prelude]}]" },
      910,
    ],
    [{ "p.cabal": cabal(), "cabal.project": "import: pins", pins: "constraints: clash-prelude < 1.7" }, 900],
    [{ "p.cabal": cabal(), "cabal.project": "", "cabal.project.freeze": "constraints: any.clash-lib ==1.8.1" }, 906],
    [{ "p.cabal": cabal(), "cabal.project": "packages: *.cabal\nconstraints: any.clash-prelude == 1.8.1" }, 906],
    [
      {
        "package.yaml": "library: {}\ndependencies: clash-prelude",
        "stack.yaml": "extra-deps: [clash-prelude-1.8.2@sha256:0]",
      },
      906,
    ],
    [{ "package.yaml": "library:\n  dependencies:\n  - {name: clash-prelude, version: '< 1.7'}" }, 900],
  ])("follows the bounds in %j", async (files, ghc) => {
    expect(await messages({ ...files, "Test.hs": probe(`__GLASGOW_HASKELL__ == ${ghc}`) })).toBe("");
  });

  test("is the flag's, if there is one", async () => {
    const files = {
      "p.cabal": cabal("build-depends: clash-prelude < 1.8"),
      "Test.hs": probe("MIN_VERSION_clash_prelude(1,8,0)"),
    };
    expect(await messages(files, { clashVersion: "1.8" })).toBe("");
    expect(await messages(files)).toContain("#error no");
  });

  test("is another that the bounds allow, with a warning, where the design compiles only there", async () => {
    const old = { "Test.hs": "module Test where\nimport Clash.Prelude.DataFlow ()" };
    const bounded = (range) => lintUnpinned({ ...old, "p.cabal": cabal(`build-depends: clash-prelude ${range}`) });
    expect(await bounded(">= 1.4")).toMatchObject({ succeeded: true, codes: ["level-fallback"] });
    expect(await bounded(">= 1.10")).toMatchObject({ succeeded: false, codes: ["module-not-found"] });
    expect(await lintUnpinned({ "Test.hs": "module Test where\nx = absent" })).toMatchObject({
      codes: ["not-in-scope"],
    });
  });

  test("is the nearest, with a warning, where none fits", async () => {
    const files = {
      "p.cabal": cabal("build-depends: clash-prelude == 1.2.*"),
      "Test.hs": probe("__GLASGOW_HASKELL__ == 900"),
    };
    expect(await lintUnpinned(files)).toMatchObject({ succeeded: true, codes: ["package-file"] });
  });
});

describe("a module's language", () => {
  const plain = "module Test where\nxs :: [Int]\nxs = [x|x<-map negate [1, 2]]\ndata Box (a :: *) = Box a\n";

  test("is its package's, without Clash's defaults", async () => {
    expect(await messages({ "p.cabal": cabal("default-extensions: KindSignatures"), "Test.hs": plain })).toBe("");
    expect((await lintSource({ "p.cabal": cabal(), "Test.hs": plain }, { ignorePackages: true })).succeeded).toBe(
      false,
    );
  });

  test("has Clash's defaults too if the package does not list it", async () => {
    const files = {
      "p.cabal": "library\n  cpp-options: -DWIDE",
      "Test.hs": `${probe("WIDE")}import Clash.Prelude\nx = map not Nil`,
    };
    expect(await messages(files)).toBe("");
  });

  test.each([
    [{}, "SIZE == 2"],
    [{ "cabal.project": "packages: .\npackage p\n  flags: -big" }, "SIZE == 3"],
  ])("follows conditionals and flags: %j", async (files, condition) => {
    const branches = [
      "if os(windows)",
      "  cpp-options: -DSIZE=1",
      "elif flag(big)",
      "  cpp-options: -DSIZE=2",
      "else",
      "  ghc-options: -DSIZE=3",
    ];
    expect(
      await messages({ ...files, "p.cabal": `flag big\n${cabal(...branches)}`, "Test.hs": probe(condition) }),
    ).toBe("");
  });

  test("follows YAML's anchors, and yields to -D", async () => {
    const files = {
      "package.yaml": "_shared: &shared\n  cpp-options: -DA=1 -DB=1\nlibrary:\n  <<: *shared",
      "Test.hs": probe("A == 1 && B == 2"),
    };
    expect(await messages(files, { macros: ["B=2"] })).toBe("");
  });

  test.each([
    "library {\nexposed-modules: Test\nif os(linux) { cpp-options: -DA } else {\n cpp-options: -DB\n}\n}",
    "library\n{\n  exposed-modules: {\nTest\n}\n  if impl(ghc ^>= {8.0}) {\n  }\n  else\n  {\n    cpp-options:\n      -DA\n  }\n}",
    "library\n  exposed-modules: Test\n  if true { -- why\n    build-depends: base == {4.1, 4.2}\n    cpp-options: -DA }",
  ])("may be given in braces: %j", async (text) => {
    expect(await messages({ "p.cabal": text, "Test.hs": probe("A && !defined B") })).toBe("");
  });

  test("follows hpack's defaults and included files", async () => {
    const files = {
      "package.yaml": "defaults: {local: conf/base.yaml}\ncpp-options: -DA=2\nlibrary:\n  cpp-options: -DC",
      "conf/base.yaml": "cpp-options: -DA=1\ndependencies: {clash-prelude: < 1.8}\nlibrary: !include library.yaml",
      "conf/library.yaml": "cpp-options: [-DB]",
      "Test.hs": probe("A == 2 && B && C && __GLASGOW_HASKELL__ == 900"),
    };
    expect(await messages(files)).toBe("");
  });

  test("has the newest version that the bounds of an absent package allow", async () => {
    const known = "MIN_VERSION_a(7,0,0) && MIN_VERSION_b(1,4,9) && !MIN_VERSION_b(1,5,0)";
    expect(await messages({ "p.cabal": cabal("build-depends: a, b >= 1 && < 1.5"), "Test.hs": probe(known) })).toBe("");
  });

  test("takes the names that mixins give to modules, and the modules that Cabal writes", async () => {
    const files = {
      "p.cabal": cabal("mixins: base hiding (Prelude), clash-prelude (Clash.Prelude as Prelude, Clash.Magic as Names)"),
      "Test.hs":
        "module Test where\nimport qualified Names\nimport Paths_p\nx = (Names.nameHint, Prelude.map not Nil, version)",
    };
    expect(await messages(files, { extensions: ["NoMonomorphismRestriction"] })).toBe("");
  });

  test("does not depend on how the package file was saved", async () => {
    const text = `\uFEFF-- Größe\r\nName: p\r\nLibrary\r\n\tExposed-Modules:\r\n\t\tTest\r\n\tCPP-Options: "-DA=(1 + 1)"`;
    expect(await messages({ "p.cabal": Buffer.from(text, "utf16le"), "Test.hs": probe("A == 2") })).toBe("");
  });
});

test.each([
  [{ "p.cabal": cabal("import: absent") }, "p.cabal:4:3", "no common stanza `absent`"],
  [{ "p.cabal": cabal("default-extensions: Magic") }, "p.cabal:4:3", "no language extension `Magic`"],
  [{ "p.cabal": cabal("ghc-options: -fplugin CircuitNotation") }, "p.cabal:4:3", "plugin `CircuitNotation`"],
  [{ "p.cabal": cabal("build-depends: clash-prelude >=") }, "p.cabal:4:3", "cannot be read"],
  [{ "p.cabal": "library {\n" }, "p.cabal:1:1", "never closed"],
  [{ "p.cabal": "library\n}" }, "p.cabal:2:1", "closes nothing"],
  [{ "p.cabal": cabal("mixins: q requires (Sig as Impl)") }, "p.cabal:4:3", "module signature"],
  [{ "package.yaml": "name: p\ndefaults: some/repo@v1" }, "package.yaml:2:1", "not downloaded"],
  [{ "package.yaml": "library: !include absent.yaml" }, "package.yaml:1:19", "cannot find the file"],
  [{ "package.yaml": "defaults: {local: package.yaml}" }, "package.yaml:1:1", "without end"],
  [{ "package.yaml": "name: p\n  library: [" }, "package.yaml:2:", "YAML cannot be read"],
  [{ "Test.hs": "{-# OPTIONS_GHC -fplugin=Other #-}" }, "Test.hs:1:17", "plugin `Other`"],
])("%j gets a located error", async (files, place, words) => {
  const { succeeded, messages } = await lintUnpinned({ "Test.hs": "module Test where", ...files });
  expect([succeeded, messages, messages]).toEqual([
    false,
    expect.stringContaining(place),
    expect.stringContaining(words),
  ]);
});
