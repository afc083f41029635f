import { expect, test } from "vitest";
import { attempt, expression, firstClause, parsed } from "./harness.ts";

test.each([
  ["0b1010_0101", "165"],
  ["0xFF_ff", "65535"],
  ["0o17", "15"],
  ["1_000", "1000"],
  ["340282366920938463463374607431768211456", "340282366920938463463374607431768211456"],
  ["2.50", "(rational 5 2)"],
  ["1e3", "(rational 1000 1)"],
  ["25E-2", "(rational 1 4)"],
  ["[1..3]", "(range 1 3)"],
  ["'a'", "(character 97)"],
  ["'\\''", "(character 39)"],
  ["'\"'", "(character 34)"],
  ["'\\SOH'", "(character 1)"],
  ["'\\^C'", "(character 3)"],
  ["'😀'", "(character 128512)"],
  ['"\\65\\&1\\x42\\o103\\SO\\&H"', "(string A1BC\x0eH)"],
  ['"a\\\n   \\b"', "(string ab)"],
  ['"-- {- text"', "(string -- {- text)"],
  ["f x' a'b'", "(apply (apply f x') a'b')"],
  ["pack# größe", "(apply pack# größe)"],
  ["A.B.f A.. A.C", "(chain [A.B.f A.. A.C])"],
  ["f.g", "(chain [f . g])"],
  ["a --> b --- comment", "(chain [a --> b])"],
  ["a {- {- nested -} -} b", "(apply a b)"],
  ["f $ x", "(chain [f $ x])"],
  ["f$x", "(chain [f $ x])"],
  ["f $x", "(apply f (splice x))"],
  ["f 'g ''T", "(apply (apply f (nameQuote g value)) (nameQuote T type))"],
  ["[Q.i|a ] b|]", "(quasiQuote Q.i a ] b)"],
  ['{-# SCC "x" #-} y', "y"],
])("%s", (text, expected) => expect(expression(text)).toBe(expected));

test.each([
  ["f -1", "NegativeLiterals", "(chain [f - 1])", "(apply f -1)"],
  ["f -y", "LexicalNegation", "(chain [f - y])", "(apply f (negate y))"],
  ["1e3", "NumDecimals", "(rational 1000 1)", "1000"],
  ["0x1.8p1", "HexFloatLiterals", "(chain [1 . (apply 8 p1)])", "(rational 3 1)"],
  ["f ?y", "ImplicitParams", "(chain [f ? y])", "(apply f (implicitParameter y))"],
  ["f #y", "OverloadedLabels", "(chain [f # y])", "(apply f (label y))"],
  ["a#b", "NoMagicHash", "(apply a# b)", "(chain [a # b])"],
  ["y ∷ T", "UnicodeSyntax", "(chain [y ∷ T])", "(typed y T)"],
])("%s changes with %s", (text, extension, without, withIt) => {
  expect([expression(text), expression(text, extension)]).toEqual([without, withIt]);
});

test.each([
  ['x = "abc\ny = 1', "1:5 this string has no closing"],
  ['x = "a\\qb"', "1:5 this string has an invalid escape at `\\q`"],
  ["x = '\\1114112'", "1:5 this is no valid character"],
  ["x = 0b102", "1:5 this number has no digit `2`"],
  ["x = 1e999999999", "1:5 the exponent of this number is too large"],
  ["x = 1\n{- open", "2:1 this comment is never closed"],
  ["x = a \u0001", "1:7 the character U+0001"],
  ["x = [y|y <- ys]", "1:5 this starts a quasi-quote"],
])("%j is refused", (text, message) => expect(attempt(text).errors.join()).toContain(`T.hs:${message}`));

test("columns count code points, and a tab is one of them", () => {
  const { body } = firstClause('x =\t"😀" `f` yz').rhs.bodies[0];
  expect(body.span).toEqual({ file: "T.hs", line: 1, column: 5, endLine: 1, endColumn: 15 });
});

test("a byte-order mark, a #! line and CRLF move nothing", () => {
  expect(parsed("\uFEFF#!/usr/bin/env clash\r\nx = 1\r\ny = 2\r\n")).toEqual(parsed("\nx = 1\ny = 2\n"));
});
