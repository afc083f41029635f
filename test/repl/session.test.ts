import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Session } from "../../src/repl/session.ts";
import { withFiles } from "../support/scratch.ts";

const FILES = {
  "Parts/Main.hs": `{-# LANGUAGE LambdaCase #-}
module Parts.Main (counter) where
import Clash.Prelude
import qualified Data.List as L
data Op = Up | Down deriving Show
infixl 6 +!
(+!) :: Unsigned 4 -> Op -> Unsigned 4
n +! op = case op of { Up -> n + 1; Down -> error "too low" }
counter :: HiddenClockResetEnable dom => Signal dom (Unsigned 4)
counter = register 0 ((+! Up) <$> counter)
`,
  "Other.hs": "module Other where\nimport Prelude\nother :: Int\nother = 42\n",
};

/** What the last input gives: its output, then the code and place of each diagnostic. */
function converse(...inputs) {
  return withFiles(FILES, async (folder) => {
    const { session } = await Session.open(join(folder, "Parts/Main.hs"), { clashVersion: "1.6" });
    let answer = "";
    for (const input of inputs) {
      answer = "";
      const [, command, text = input] = /^:(\w+) (.*)/.exec(input) ?? [];
      const { diagnostics } = await session[command ?? "run"](text, (piece) => {
        answer += piece;
      });
      for (const { code, primary } of diagnostics) answer += `${code} ${primary.span.line}:${primary.span.column}\n`;
    }
    return answer.replaceAll(folder, "").trimEnd();
  });
}

describe("an expression", () => {
  test.each([
    ["1 + 2", "3"],
    ["[]", "[]"],
    ["3 +! Up", "4"],
    ['L.sort "cab"', '"abc"'],
    ["(\\case { Up -> 1; Down -> 2 }) Down", "2"],
    ["sampleN @System 5 counter", "[0,0,1,2,3]"],
    ["L.take 3 (simulate @System (register 7) [1 ..]) :: [Int]", "[7,1,2]"],
    ['printX (errorX "a" :: Int, True)', "(undefined,True)"],
    ["mapM_ print [1, 2]", "1\n2"],
    ["[1 +! Up, 1 +! Down]", "[2,\nevaluation-error 1:1"],
    ['errorX "a" :: Int', "undefined-value 1:1"],
    ["not Up", "type-mismatch 1:5"],
    ["not", "missing-instance 1:1"],
    ["(1 +", "syntax 1:4"],
  ])("%s", async (input, expected) => {
    expect(await converse(input)).toBe(expected);
  });
});

describe("inputs build on each other", () => {
  test.each([
    [["6", "it * 7"], "42"],
    [["let x = 3 :: Unsigned 2", "x * x"], "1"],
    [["x = 1", "y = x + 1", "x = True", "(x, y)"], "(True,2)"],
    [["x = 1", "x = nothing", "x"], "1"],
    [["map = 3", "(map, Clash.Prelude.map succ (1 :> Nil))"], "(3,2 :> Nil)"],
    [["data Op = Up | Side deriving Show", "(Up, Side, Down)"], "(Up,Side,Down)"],
    [["f 0 = 1\nf n = n * f (n - 1)", "f 20"], "2432902008176640000"],
    [["import Other", "other"], "42"],
    [["import Nowhere", "1"], "1"],
    [["1 +! Down", "1 +! Down"], "evaluation-error 1:1"],
  ])("%j", async (inputs, expected) => {
    expect(await converse(...inputs)).toBe(expected);
  });
});

test.each([
  [":typeOf counter", "counter :: HiddenClockResetEnable dom => Signal dom (Unsigned 4)"],
  [":typeOf (+! Up)", "(+! Up) :: Unsigned 4 -> Unsigned 4"],
  [":info (+!)", "-- defined at /Parts/Main.hs:7:1\n(+!) :: Unsigned 4 -> Op -> Unsigned 4\ninfixl 6 +!"],
  [":info Op", "-- defined at /Parts/Main.hs:5:6\ntype Op :: Type\ndata Op where\n  Up :: Op\n  Down :: Op"],
  [":info countre", "not-in-scope 1:1"],
])("%s", async (input, expected) => {
  expect(await converse(input)).toBe(expected);
});

test("the information on a class has its methods and instances", async () => {
  expect(await converse(":info Show")).toMatch(/class Show a where\n.*show :: a -> String\n.*instance Show Op/s);
});
