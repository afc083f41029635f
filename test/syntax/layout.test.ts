import { expect, test } from "vitest";
import { declarations } from "./harness.ts";

test.each([
  ["x = a\n where a = 1\n       b = 2\ny = 3", "{x = a where {a = 1; b = 2}; y = 3}"],
  ["x = let a = 1 in a", "x = let {a = 1} in a"],
  ["x = let a = 1\n        b = 2\n    in a", "x = let {a = 1; b = 2} in a"],
  ["x = let a = 1\n        in a", "x = let {a = 1} in a"],
  ["x = (case a of B -> c, [do d], e)", "x = (case a of {B -> c}, [do {d}], e)"],
  ["x = [a | let b = 1, c]", "x = [a | let {b = 1}, c]"],
  ["x = if do a then do b else c", "x = if do {a} then do {b} else c"],
  ["x = do\n  if a\n  then b\n  else c\n  d", "x = do {if a then b else c; d}"],
  ["x = do\n  a\n  b\n  where a = 1", "x = do {a; b} where {a = 1}"],
  ["x = do\n  a\n  b\n  <|> c", "x = do {a; b} <|> c"],
  ["x = do\n  a\n  f $ do\n  b\n  c", "x = do {a; f $ do {b; c}}"],
  ["x = do\n  a; b;\n  ; c", "x = do {a; b; c}"],
  ["x = do\n  let a = 1\n      b = 2\n  c", "x = do {let {a = 1; b = 2}; c}"],
  [
    "x = case a of\n  B -> c\n   where c = 1\n  D -> e\n  where e = 2",
    "x = case a of {B -> c where {c = 1}; D -> e} where {e = 2}",
  ],
  ["x = 1 where\ny = 2", "x = 1 where {}; y = 2"],
  ["x = a where\n\ta = 1\n        b = 2", "x = a where {a = 1; b = 2}"],
  ["x = R {\na = 1\n}\ny = 2", "x = R {a = 1}; y = 2"],
  [
    "x = if | a -> if | b -> 1\n                 | c -> 2\n       | d -> 3",
    "x = if {| a -> if {| b -> 1 | c -> 2} | d -> 3}",
  ],
  [
    "data T where\n  A :: T\n  deriving Eq\nderiving instance Ord T",
    "data T where {A :: T} deriving Eq; deriving instance Ord T",
  ],
  ["module M where\n  x = 1\n  y = 2", "module M where {x = 1; y = 2}"],
  ["f 0 = 1\n{-# INLINE f #-}\ng = 2", "f 0 = 1; g = 2"],
  ["{-# ANN f (S\n  1)\n#-}\nf = 1", "{-# ANN f (S 1) #-}; f = 1"],
])("%j is %j", (indented, explicit) => expect(declarations(indented)).toBe(declarations(explicit)));
