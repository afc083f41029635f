import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tsclash } from "../support/command.ts";
import { design } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const reading = (path) => `{-# LANGUAGE TemplateHaskell #-}
module Size where
import Prelude (read, readFile, (>>=), (.))
import Language.Haskell.TH
type Size = $(runIO (readFile "${path}") >>= litT . numTyLit . read)
`;

test("a change to a file that a splice reads reaches the modules that import it", () => {
  const word = "module Word where\nimport Clash.Prelude\nimport Size\ntype W = Unsigned Size\n";
  const top = design("import Word\ntopEntity :: W -> W\ntopEntity = negate");
  return withFiles({ "Test.hs": top, "Word.hs": word, "Size.hs": reading("size.txt") }, async (folder) => {
    for (const size of [11, 12]) {
      writeFileSync(join(folder, "size.txt"), `${size}`);
      const { out } = await tsclash(folder, ["build", "Test.hs", "--dump-core"]);
      expect(out).toContain(`Unsigned ${size}`);
    }
  });
});

test("--dump-splices shows those of a module that is in the cache", () => {
  const size = "module Size where\nimport Language.Haskell.TH\ntype Size = $(litT (numTyLit 37))\n";
  const top = design("import Size\ntopEntity :: Unsigned Size -> Unsigned Size\ntopEntity = negate");
  return withFiles({ "Test.hs": top, "Size.hs": size }, async (folder) => {
    expect(await tsclash(folder, ["build", "Test.hs"])).toMatchObject({ status: 0, err: "" });
    expect((await tsclash(folder, ["build", "Test.hs", "--dump-splices"])).err).toMatch(/Size\.hs:3:13\n37/);
  });
});

test.each([
  ["the package's folder", "p", "src/Size.hs", "size.txt", 0],
  ["a source folder outside the package", "p", "src/Size.hs", "../private/size.txt", 1],
  ["the home folder", ".", "p/src/Size.hs", "private/size.txt", 1],
])("a splice that reads from %s", (_, start, file, path, status) => {
  const cabal = "library\n  hs-source-dirs: src, ../private\n  exposed-modules: Size";
  const files = { "p/p.cabal": cabal, "p/src/Size.hs": reading(path), "p/size.txt": "1", "private/size.txt": "2" };
  return withFiles(files, async (folder) => {
    expect(await tsclash(join(folder, start), ["lint", file], { HOME: folder })).toMatchObject({ status });
  });
});
