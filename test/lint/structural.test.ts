import { describe, expect, test } from "vitest";
import { lintDefinitions, lintModule } from "../../src/lint/structural.ts";
import { load } from "../core/core-text.ts";

function lint(declarations) {
  const { program, module } = load(declarations);
  return lintModule(program, module, undefined);
}

const define = (text) => `define T.f : ${text}`;

describe("well-typed Core passes", () => {
  test("the samples", () => {
    const { program, builtins, samples } = load();
    expect([builtins, samples].flatMap((module) => lintModule(program, module, undefined))).toEqual([]);
  });

  test.each([
    "forall (a : Type) . a -> forall (b : Type) . b -> a = \\@(a : Type) -> \\(x : a) -> \\@(a : Type) -> \\(y : a) -> x",
    "Int -> Bool -> Bool = \\(x : Int) (x : Bool) -> x",
    "Bit -> Bool = \\(b : Bit) -> case b of Bool { 0 -> False; 1 -> True }",
    "Proxy {M.If Type 'True Nat Bool} 3 = Proxy @{M.If Type 'True Nat Bool} @3",
    `forall (k : Type) (a : k) . GHC.Types.~ Type k Nat -> Integer =
       \\@(k : Type) @(a : k) -> \\(#1 : GHC.Types.~ Type k Nat) -> %natValue @a`,
    'Int = (fail match "" : forall (a : Type) . a) @(forall (b : Type) . b) @Int',
  ])("%s", (text) => {
    expect(lint(define(text))).toEqual([]);
  });
});

describe("ill-typed Core is found", () => {
  test.each([
    ["Int = (let { x : Int = x } in M.sum @0) x", "the variable `x` is not in scope"],
    ["(forall (a : Type) . a) -> a = T.f", "the type `a` is not in scope"],
    ["Int = M.missing", "there is no definition `M.missing`"],
    ["Int = M.Missing", "there is no constructor `M.Missing`"],
    ["Int = %missing", "there is no primitive `missing`"],
    ["M.Missing = T.f", "there is no type `M.Missing`"],
    ["M.Maybe = T.f", "the type `M.Maybe` has the wrong kind"],
    ["Unsigned Int = T.f", "the type `Int` has the wrong kind"],
    ["Proxy Nat 'True = T.f", "the type `'True` has the wrong kind"],
    ["Int Int = T.f", "too many arguments"],
    ["Unsigned {M.Size} = T.f", "takes 1 arguments"],
    ["Unsigned (M.Size Int) = T.f", "a family and a constructor are confused"],
    ["forall (k : Type) (a : k) . Integer = \\@(k : Type) @(a : k) -> %natValue @a", "the type `a` has the wrong kind"],
    ["Int = True", "the body, `True`, has the wrong type"],
    ["Bool = M.isEven True", "an argument, `True`, has the wrong type"],
    ["Bool = True True", "the argument `True` is given to a term of type `Bool`"],
    ["Bool = True @Int", "the type argument `Int` is given to a term of type `Bool`"],
    ["M.Maybe Bool = M.Just True", "is given to a term of type `forall"],
    ["Unsigned 2 = (1 : Unsigned {1 + 1})", "has the wrong type"],
    ["Unsigned 2 = (4 : Unsigned 2)", "the literal 4 is no value of `Unsigned 2`"],
    ["Signed 2 = (-3 : Signed 2)", "the literal -3 is no value"],
    ["Index 3 = (3 : Index 3)", "the literal 3 is no value"],
    ["Double = (1 : Double)", "the literal 1 is no value"],
    ['Int = ("1" : Int)', 'the literal "1" is no value'],
    ["Int = cast unsafe True from Char to Int", "the term of a cast, `True`, has the wrong type"],
    ["Int = cast unsafe True from Bool to 3", "the type `3` has the wrong kind"],
    ["Int = assuming 1 = Int in T.f", "the type `Int` has the wrong kind"],
    ["Int = let { x : Int = True } in x", "the value of a binding, `True`, has the wrong type"],
    ["Int = let { x : Int = x; x : Int = x } in x", "binds one variable twice"],
    [
      "Int = case True of Int { M.Nothing -> T.f; _ -> T.f }",
      "`M.Nothing` of `M.Maybe` meets a subject of type `Bool`",
    ],
    ["Int = case True of Int { True -> T.f }", "does not cover all values of `Bool`"],
    ["Int = case T.f of Int {}", "does not cover all values of `Int`"],
    ["Int = case True of Int { True -> T.f; True -> T.f }", "two alternatives match"],
    ["Int = case True of Int { 1 -> T.f; _ -> T.f }", "the literal 1 is no value of `Bool`"],
    ["Int = case True of Int { True -> True; _ -> T.f }", "an alternative, `True`, has the wrong type"],
    ["Int = case True of Int { _ -> True }", "the fallback, `True`, has the wrong type"],
    ["Int = case (M.Nothing @Int) of Int { M.Just -> T.f; _ -> T.f }", "has 0 fields, where its declaration has 1"],
    ["Int = case (M.Nothing @Int) of Int { M.Just (x : Bit) -> T.f; _ -> T.f }", "field 1 of the pattern `M.Just`"],
    [
      "M.Some -> Int = \\(s : M.Some) -> case s of (Unsigned n) { M.Some @(n : Nat) (k : KnownNat n) (x : Unsigned n) -> x }",
      "the type `n` is not in scope",
    ],
    [
      "forall (a : Type) . a -> forall (b : Type) . b = \\@(a : Type) -> \\(x : a) -> \\@(a : Type) -> x",
      "has the wrong type",
    ],
  ])("%s", (text, message) => {
    expect(lint(define(text)).map((finding) => finding.message)).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    ["data T.A : Type = { T.A (M.Maybe) }", "`M.Maybe` has the wrong kind"],
    ["data T.A (a : Nat) : Type -> Type = {}", "`a` has the wrong kind"],
    ["newtype T.A : Type = 3", "`3` has the wrong kind"],
    ["equation M.Size Int = Int", "`Int` has the wrong kind"],
    ["equation T.Missing Int = Int", "there is no type `T.Missing`"],
    ["annotate T.missing = M.lower", "names `T.missing`, which is not defined"],
  ])("%s", (text, message) => {
    expect(lint(text).map((finding) => finding.message)).toEqual([expect.stringContaining(message)]);
  });
});

test("a finding names the pass, the definition, the place and the part that differs, and the lint goes on", () => {
  const { program, module } = load(`
define T.f : Vec 3 Bit -> Int = \\(xs : Vec 3 Bit) -> M.sum @3 xs
define T.g : Int = T.g
define T.h : Int = True`);
  const findings = lintDefinitions(program, module.definitions, "inline");
  expect(findings).toHaveLength(2);
  expect(findings[0]).toMatchObject({
    severity: "error",
    code: "ill-typed-core",
    message: "the Core of `T.f` is ill-typed after the pass `inline`: an argument, `xs`, has the wrong type",
    primary: { span: { line: 2, column: 54 } },
    notes: [
      "expected `Vec 3 Int`",
      "   found `Vec 3 Bit`",
      "they first differ at `Int` and `Bit`",
      "within M.sum @3 xs",
    ],
  });
});
