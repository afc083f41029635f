import { expect, test } from "vitest";
import { showType } from "../../src/core/print-type.ts";
import { constructorType } from "../../src/core/type.ts";
import { equalTypes, freeVariables, substitute } from "../../src/core/type-operations.ts";
import { load, readType } from "./core-text.ts";

const { program } = load();
const INT = constructorType("GHC.Types.Int");

test.each([
  ["forall (a : Type) . a -> a", "forall (b : Type) . b -> b", true],
  ["forall (a : Type) (b : Type) . a -> b", "forall (b : Type) (a : Type) . b -> a", true],
  ["forall (a : Type) (b : Type) . a -> b", "forall (a : Type) (b : Type) . b -> a", false],
  ["forall (a : Type) (a : Type) . a", "forall (a : Type) (b : Type) . a", false],
  ["forall (a : Type) . Int", "forall (a : Nat) . Int", false],
  ["Unsigned {1 + 1}", "Unsigned 2", false],
  ['Proxy Nat "1"', "Proxy Nat 1", false],
])("%s equals %s: %s", (left, right, expected) => {
  expect(equalTypes(readType(left), readType(right))).toBe(expected);
  expect(equalTypes(readType(right), readType(left))).toBe(expected);
});

test("substitution renames a binder that would capture", () => {
  const outer = readType("forall (a : Type) (b : Type) . a -> b");
  const free = { tag: "variable", id: outer.body.binder.id, name: "b" };
  const result = substitute(outer.body, new Map([[outer.binder.id, free]]));
  expect([...freeVariables(result)]).toEqual([free.id]);
  const closed = { tag: "forall", binder: outer.body.binder, body: result };
  expect(equalTypes(closed, outer)).toBe(true);
});

test("substitution stops at a binder of the same variable, and shares what it leaves alone", () => {
  const type = readType("forall (a : Type) . [a]");
  expect(substitute(type, new Map([[type.binder.id, INT]]))).toBe(type);
});

test("a constructor that replaces the head of an application takes the arguments", () => {
  const type = readType("forall (f : Type -> Type) . f Int");
  const result = substitute(type.body, new Map([[type.binder.id, constructorType("M.Maybe")]]));
  expect(result).toEqual(constructorType("M.Maybe", INT));
});

test.each([
  ["M.Maybe (Unsigned 8) -> ([Char], [Int])", "Maybe (Unsigned 8) -> (String, [Int])"],
  ["(Int -> Int) -> ()", "(Int -> Int) -> ()"],
  ["Proxy Nat 3", "Proxy 3"],
  ["Unsigned {{1 + 2} * {3 - {4 - 5}}}", "Unsigned ((1 + 2) * (3 - (4 - 5)))"],
  ["forall (n : Nat) . GHC.Types.~ Bool {1 <=? {n + 1}} 'True", "forall n. 1 <= n + 1"],
  ["forall (n : Nat) . KnownNat n -> Index n", "forall n. KnownNat n => Index n"],
  ["'GHC.Types.: Nat 1 ('GHC.Types.: Nat 2 (`'GHC.Types.[]` Nat))", "'[1, 2]"],
  ["'M.Just Nat 1", "'Just 1"],
  ['IP "clock" (Clock "System")', '?clock :: Clock "System"'],
])("%s is shown as %s", (text, shown) => {
  expect(showType(readType(text), program)).toBe(shown);
});
