// How splices fail, and what they may touch. What they compute is in test/prelude/Language/TemplateExamples.hs.
import { describe, expect, test } from "vitest";
import { design, lintSource } from "../support/compile.ts";

const IMPORTS = `import Language.Haskell.TH hiding (Exp, Type)
import qualified Language.Haskell.TH.Syntax as TH
import qualified Prelude as P`;

const lint = (body: string, files = {}, options = {}) =>
  lintSource({ "Test.hs": design(`${IMPORTS}\n${body}`), ...files }, options);

const library = (body: string) => ({
  "Lib.hs": `module Lib where\nimport Prelude\nimport Language.Haskell.TH\nimport Language.Haskell.TH.Quote\n${body}`,
});

describe("mistakes", () => {
  test.each([
    ["n = 1 :: Int\nx = $(lift n)", "stage-restriction", "cannot use `n`"],
    ["f n = $(lift (n :: Int))", "stage-restriction", "pass its code instead"],
    ["q :: ExpQ\nq = [| \\n -> $(lift (n :: Int)) |]", "stage-restriction", "has no value yet"],
    ['x = $(fail "no such mode")', "splice-failed", "no such mode"],
    ['x = $(error "gave up")', "splice-failed", "gave up"],
    ["x = $(pure (AppE undefined undefined))", "splice-failed", "undefined"],
    ["data T = T\nx = $(reify ''T >> [| () |])", "splice-failed", "`T` cannot be inspected yet"],
    ['x = $(reify (mkName "absent") >> [| () |])', "splice-failed", "`absent` is not in scope"],
    ['x = $(runIO (writeFile "out" "") >> [| () |])', "splice-failed", "writeFile"],
    ['x = $(varE (mkName "Just"))', "invalid-splice", "`Just` as a variable"],
    ['x = $(varE (TH.mkNameG_v "base" "Data.Absent" "f"))', "invalid-splice", "`Data.Absent.f`, which is not defined"],
    ['funD (mkName "f") [] >>= pure . pure', "invalid-splice", "no equations for `f`"],
    ["x = $(doE [])", "invalid-splice", "does not end in an expression"],
    ['x = $(newName "v" >>= varE)', "not-in-scope", "`v"],
    [
      'newName "T" >>= \\t -> sequence [dataD (pure []) t [] Nothing [] [], valD wildP (normalB (conE t)) []]',
      "not-in-scope",
      "`T`",
    ],
    ["q :: ExpQ\nq = [| [| 1 |] |]", "unsupported", "another quote"],
    ["q :: (Int -> Int) -> ExpQ\nq f = [| f 1 |]", "missing-instance", "Lift (Int -> Int)"],
    ["h = 'h'\nx = $([d| z = h |] >>= TH.addTopDecls >> [| () |])", "unsupported", "`h`, which needs a type signature"],
    ["x = y\npure []\ny = 1", "not-in-scope", "`y`"],
  ])("%s", async (source, code, words) => {
    const { codes, messages } = await lint(source);
    expect(codes, messages).toEqual([code]);
    expect(messages).toContain(words);
  });

  test("an error in generated code points at the splice and shows the code", async () => {
    const { messages } = await lint("x :: Bool\nx = $(condE [| 'c' |] [| True |] [| False |])");
    expect(messages).toContain("Test.hs:7:5");
    expect(messages).toContain("if 'c' then GHC.Types.True else GHC.Types.False");
  });

  test("a failed splice excuses the names that it might define", async () => {
    expect((await lint('fail "no"\nx = made')).codes).toEqual(["splice-failed"]);
  });

  test.each([
    "x = $(let spin n = spin (n + 1 :: Integer) in spin 0)",
    'x = $(let spin = newName "v" >> spin in spin)',
    "x = $(pure (ListE (P.repeat (ListE []))))",
    "x = $(let deep = ParensE deep in pure deep)",
  ])("%s ends at a limit", async (source) => {
    expect((await lint(source, {}, { limitFactor: 0.01 })).codes).toEqual(["splice-limit"]);
  });
});

describe("typed code", () => {
  test.each([
    ["q :: CodeQ Bool\nq = [|| 'c' ||]"],
    ["q :: CodeQ Char -> CodeQ Bool\nq c = [|| not $$c ||]"],
    ["q :: (CodeQ Char -> CodeQ a) -> CodeQ (Bool -> a)\nq f = [|| \\b -> $$(f [|| b ||]) ||]"],
    ["x :: Bool\nx = $$(unsafeCodeCoerce [| 'c' |])"],
  ])("%s is ill-typed", async (source) => expect((await lint(source)).codes).toEqual(["type-mismatch"]));

  test("a typed splice runs once, at the type of its place", async () => {
    const files = library(`class Wide a where code :: Code Q a
instance Wide Bool where code = runIO (putStr "bool") \`bindCode_\` [|| True ||]
instance Wide Char where code = runIO (putStr "char") \`bindCode_\` [|| 'c' ||]`);
    const { messages, printed } = await lint("import Lib\nx = (not $$code, ['a', $$code])", files);
    expect({ messages, printed }).toEqual({ messages: "", printed: "boolchar" });
  });
});

describe("names", () => {
  test("generated code reaches what the splice's module does not import", async () => {
    const files = {
      "Hidden.hs": "module Hidden where\nimport Prelude\ndata R = R {field :: Int}\nclass C a where c :: a -> R",
      ...library("import Hidden\nmake :: DecsQ\nmake = [d| instance C Bool where c _ = (R {field = 1}) {field = 2} |]"),
    };
    expect((await lint("import Lib\nmake", files)).messages).toBe("");
  });

  test("a fresh top-level name yields to a written one and to an earlier one", async () => {
    const twice =
      "[d| helper = 'a' |]\n[d| helper = (); other = helper |]\nhelper = True\nx = (not helper, other == ())";
    expect((await lint(twice)).messages).toBe("");
  });

  test("a quasi-quoter serves all four places", async () => {
    const files = library(`q :: QuasiQuoter
q = QuasiQuoter dyn (varP . mkName) (conT . mkName) (\\name -> [d| $(varP (mkName name)) = True |])`);
    const source = "import Lib\n[q|on|]\nf :: [q|Bool|] -> Bool\nf [q|b|] = [q|b|] && on";
    expect((await lint(source, files)).messages).toBe("");
  });
});

describe("the world", () => {
  const reading = (path: string) => `x = $(runIO (P.readFile "${path}") >>= stringE)`;

  test("a file of the project is read, and becomes an input", async () => {
    const { messages, inputs } = await lint(reading("table.txt"), { "table.txt": "1 2 3" });
    expect(messages).toBe("");
    expect(inputs.some((path) => path.endsWith("table.txt"))).toBe(true);
  });

  test("a hidden file is not", async () => {
    expect((await lint(reading(".hidden"), { ".hidden": "text" })).codes).toEqual(["splice-failed"]);
  });

  test("generated code can be dumped", async () => {
    const { printed } = await lint('x = $(lamE [varP (mkName "a")] (dyn "a"))', {}, { dumpSplices: true });
    expect(printed).toMatch(/Test\.hs:6:5\n\\a -> a\n/);
  });
});
