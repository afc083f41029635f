import { describe, expect, test } from "vitest";
import { Evaluator } from "../../src/eval/evaluator.ts";
import { lintModule } from "../../src/lint/structural.ts";
import { load } from "../core/core-text.ts";

const HELPERS = `
define T.x : forall (a : Type) . a = \\@(a : Type) -> %undefined @a ("X" : [Char])
define T.boom : forall (a : Type) . a = \\@(a : Type) -> %error @a ("boom" : [Char])
define T.append : [Char] -> [Char] -> [Char] = \\(a : [Char]) (b : [Char]) ->
  case a of [Char] { GHC.Types.: (c : Char) (cs : [Char]) -> GHC.Types.: @Char c (T.append cs b); _ -> b }
define T.show : Int -> [Char] = \\(n : Int) ->
  case (%isUndefined @Int n) of [Char] { True -> ("X" : [Char]); False -> %showNumber @Int n }
define T.take : Int -> Signal "d" Int -> [Char] = \\(n : Int) (s : Signal "d" Int) -> case n of [Char] {
  0 -> ("" : [Char]);
  _ -> case s of [Char] { GHC.Types.:- (x : Int) (rest : Signal "d" Int) ->
    T.append (T.show x) (GHC.Types.: @Char (32 : Char) (T.take (%subtract @Int n (1 : Int)) rest)) } }
define T.from : Int -> Signal "d" Int = \\(n : Int) -> GHC.Types.:- @"d" @Int n (T.from (%add @Int n (1 : Int)))
define T.squares : Vec 5 Int = %generate @5 @Int (\\(i : Int) -> %multiply @Int i i)
define T.count : Int -> Int = \\(n : Int) ->
  case n of Int { 0 -> n; _ -> %add @Int (1 : Int) (T.count (%subtract @Int n (1 : Int))) }
`;

function text(term, options = {}) {
  const { program, module } = load(`${HELPERS} define T.main : [Char] = ${term}`);
  expect(lintModule(program, module, undefined)).toEqual([]);
  const { text, failure } = new Evaluator(program, options).text(program.definition("T.main"));
  return failure ? `${text}<${failure.code}: ${failure.message}>` : text;
}

const int = (value) => (value === "X" ? "(T.x @Int)" : `(${value} : Int)`);
const bool = (value) => (value === "X" ? "(T.x @Bool)" : value === "1" ? "True" : "False");
const stream = (type, items) =>
  items.reduceRight((rest, item) => `(GHC.Types.:- @"d" @${type} ${item} ${rest})`, `(T.boom @(Signal "d" ${type}))`);
const ints = (values) => stream("Int", values.split(" ").map(int));
const bools = (values) => stream("Bool", values.split(" ").map(bool));
const take = (count, signal) => text(`T.take ${int(count)} (${signal})`).trim();
const CLOCK = '(%clock @"d") True';
const BOOM = "<evaluation-error: the evaluation failed: boom>";

describe("terms", () => {
  test.each([
    ["(\\(a : Int) (b : Int) -> a) (1 : Int) (T.boom @Int)", "1"],
    ["%tagOf @Bool (M.isEven (10 : Int))", "1"],
    ["cast newtype (M.older (cast newtype (4 : Int) from Int to M.Age)) from M.Age to Int", "5"],
    [
      "case (M.twice @M.Maybe M.mappableMaybe (M.Just @Int (4 : Int))) of Int { M.Just (x : Int) -> x; _ -> T.x @Int }",
      "8",
    ],
    ["%convert @Integer @Int (%natValue @{2 * {3 + 4}})", "14"],
    ["%withNat @Int (9 : Integer) (\\@(n : Nat) -> \\(p : Proxy Nat n) -> %convert @Integer @Int (%natValue @n))", "9"],
    ["%convert @(Signed 4) @Int (%add @(Signed 4) (7 : Signed 4) (1 : Signed 4))", "-8"],
    ["%tagOf @Bool (%fromTag @Bool (1 : Int))", "1"],
    ["%tagOf @Bool (%fromTag @Bool (2 : Int))", "X"],
    ["%tagOf @Bool %isSimulation", "1"],
    ["%reinterpret @Double @Int (%reinterpret @Int @Double (9218868437227405313 : Int))", "9218868437227405313"],
    ["let { nan : Double = %reinterpret @Int @Double (-1 : Int) } in %tagOf @Bool (%equal @Double nan nan)", "0"],
    ["case (cast unsafe True from Bool to M.Maybe Int) of Int { M.Nothing -> (0 : Int); _ -> (1 : Int) }", "1"],
    [
      `%convert @Integer @Int (M.width (M.Some @3 (cast unsafe (7 : Integer) from Integer to KnownNat 3) (T.boom @(Unsigned 3))))`,
      "7",
    ],
    ["T.count (50000 : Int)", "50000"],
    ["%add @Int (T.x @Int) (1 : Int)", "X"],
    ["%and @Int (T.x @Int) (0 : Int)", "0"],
    ["%div @Int (1 : Int) (0 : Int)", "X"],
    ["case (%and @Int (T.x @Int) (2 : Int)) of Int { 0 -> (1 : Int); _ -> (2 : Int) }", "X"],
    ["%seq @Int @Int (T.x @Int) (1 : Int)", "X"],
    ["%seq @Bit @Int (T.x @Bit) (1 : Int)", "1"],
    ["%and @Int (T.boom @Int) (0 : Int)", BOOM],
    ["let { n : Int = %add @Int n n } in n", "<evaluation-error: the evaluation failed: a value depends on itself>"],
    [
      "assuming {1 + 1} = 3 in (1 : Int)",
      "<evaluation-error: the evaluation failed: this needs `2` and `3` to be one type>",
    ],
    ["M.sum @5 T.squares", "30"],
    ["M.sum @2 (%subvector @5 @2 @Int T.squares (2 : Int))", "13"],
    ["M.sum @5 (%map @5 @Int @Int (%add @Int (1 : Int)) T.squares)", "35"],
    ["M.sum @5 (%map @5 @Int @Int (\\(a : Int) -> (1 : Int)) (T.boom @(Vec 5 Int)))", "5"],
    ["M.sum @5 (%zipWith @5 @Int @Int @Int (%subtract @Int) T.squares (%generate @5 @Int (\\(i : Int) -> i)))", "20"],
    ["M.sum @8 (%append @5 @5 @8 @Int T.squares T.squares)", "35"],
    ["%index @7 @Int (%append @2 @5 @7 @Int (T.boom @(Vec 2 Int)) T.squares) (5 : Int)", "9"],
    ["%index @5 @Int T.squares (5 : Int)", "X"],
    ["%tagOf @(Vec 2 Int) (%subvector @5 @2 @Int (T.boom @(Vec 5 Int)) (0 : Int))", "1"],
    [
      "%concatAll @2 @(Unsigned 32) @Int (%generate @2 @(Unsigned 32) (\\(i : Int) -> (1 : Unsigned 32)))",
      "4294967297",
    ],
  ])("%s gives %s", (term, expected) => {
    expect(text(`T.show (${term})`)).toBe(expected);
  });

  test.each([
    ['%symbolValue @"𝔸b"', "𝔸b"],
    ["%typeText @Type @(M.Maybe Int)", "M.Maybe GHC.Types.Int"],
    ['%withSymbol @[Char] ("a" : [Char]) (\\@(s : Symbol) -> \\(p : Proxy Symbol s) -> %symbolValue @s)', "a"],
    ['%showNumber @Double (%floatUnary @Double ("sqrt" : [Char]) (6.25 : Double))', "2.5"],
    ['%readFile ("there" : [Char])', "contents"],
    ['%readFile ("gone" : [Char])', "<evaluation-error: the evaluation failed: cannot read the file gone>"],
    ['T.append ("so far" : [Char]) (T.boom @[Char])', `so far${BOOM}`],
    ["T.x @[Char]", "<undefined-value: the value is undefined: X>"],
  ])("%s gives %s", (term, expected) => {
    expect(text(term, { readFile: (name) => (name === "there" ? "contents" : undefined) })).toBe(expected);
  });

  test("a value that is bound once is computed once", () => {
    const doubled = Array.from({ length: 60 }, (_, at) => `x${at + 1} : Int = %add @Int x${at} x${at}`);
    const term = `T.show (let { x0 : Int = (1 : Int); ${doubled.join("; ")} } in x60)`;
    expect(text(term, { maxSteps: 10_000 })).toBe(String(2n ** 60n));
  });

  test("an endless recursion is stopped", () => {
    expect(text("T.show (T.count (-1 : Int))", { maxSteps: 1000 })).toContain("evaluation-limit");
  });
});

describe("signals", () => {
  const register = (isAsynchronous, level, reset, enable, input) =>
    `%register @"d" @Int ${CLOCK} ${isAsynchronous} ${level} ${reset} ${enable} ${int(8)} ${int(9)} ${input}`;

  test.each([
    ["False", "True", "0 0 1 0 0", "1 1 0 0 1", "8 0 1 9 9 4"],
    ["True", "True", "0 0 1 0 0 0", "1 1 0 0 1", "8 0 9 9 9 4"],
    ["False", "False", "1 1 0 1 1", "1 1 1 1 1", "8 0 1 9 3 4"],
    ["False", "True", "0 X 0 0 1", "1 1 1 X X", "8 0 X 2 X 9"],
  ])("a register: asynchronous %s, asserted at %s, reset %s, enable %s", (kind, level, reset, enable, expected) => {
    expect(take(6, register(kind, level, bools(reset), bools(enable), "(T.from (0 : Int))"))).toBe(expected);
  });

  test("feedback through a register", () => {
    const [low, high] = ["False", "True"].map((level) => `(%signalPure @"d" @Bool ${level})`);
    const sum = `(%signalApply @"d" @Int @Int (%signalMap @"d" @Int @(Int -> Int) (%add @Int) s) s)`;
    expect(take(4, `let { s : Signal "d" Int = ${register("True", "True", low, high, sum)} } in s`)).toBe("8 16 32 64");
  });

  test("a join takes each cycle from that cycle's signal", () => {
    const signals = '(%signalMap @"d" @Int @(Signal "d" Int) T.from (T.from (0 : Int)))';
    expect(take(4, `%signalJoin @"d" @Int ${signals}`)).toBe("0 2 4 6");
  });

  test.each([
    [2, 7, "0 4 7 11 14 18 21 25"],
    [7, 2, "0 1 1 1 2 2 2 2"],
    [3, 3, "0 1 2 3 4 5 6 7"],
  ])("from a period of %i to one of %i", (source, target, expected) => {
    const periods = `(${source} : Integer) (${target} : Integer)`;
    expect(take(8, `%resample @"d" @"d" @Int ${periods} (T.from (0 : Int))`)).toBe(expected);
  });

  test.each([
    ["gives the word from before a write", "1 1 1 1", "2 2 3 7", "1 0 0 0", "2 0 0 0", "X 4 50 9 X"],
    ["holds its output while it is not enabled", "1 0 0 1", "2 3 3 2", "0 1 0 0", "X 2 X X", "X 4 4 4 51"],
    ["loses a word to an undefined write enable", "1 1 1 1", "2 2 3 3", "X 0 0 0", "2 0 0 0", "X 4 X 9 9"],
    ["loses all words to an undefined address", "1 1 1 1", "2 3 2 3", "1 1 0 0", "X 2 0 0", "X 4 X 51 X"],
  ])("a block RAM %s", (_, enable, read, write, address, expected) => {
    const ports = `${bools(enable)} ${ints(read)} ${bools(write)} ${ints(address)} (T.from (50 : Int))`;
    expect(take(5, `%blockRam @"d" @5 @Int ${CLOCK} T.squares ${ports}`)).toBe(expected);
  });

  test("an asynchronous RAM reads at once", () => {
    const ports = `${ints("1 1 2 1")} ${bools("1 0 1")} ${ints("1 1 1")} (T.from (50 : Int))`;
    expect(take(4, `%asyncRam @"d" @4 @Int ${CLOCK} ${ports}`)).toBe("X 50 X 52");
  });
});
