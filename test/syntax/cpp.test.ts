import { expect, test } from "vitest";
import { attempt, declarations, values } from "./harness.ts";

const HEADERS: Record<string, string> = {
  "width.h": "#pragma once\n/* a C\n   comment */\n#define WIDTH 8\nw = WIDTH",
  "broken.h": "\nb = )",
  "loop.h": '#include "loop.h"\n#include "loop.h"',
};

const options = {
  extensions: ["CPP"],
  macros: new Map([["GIVEN", "3"]]),
  readInclude: (name: string) => (name in HEADERS ? { file: name, text: HEADERS[name] } : undefined),
};

test.each([
  ["#define A B\n#define B 2\nx = A + GIVEN", "x = 2 + 3"],
  ["#define F(a, b) (b - a)\nx = F(F(1, 2), (c, d)) + F", "x = ((c, d) - (2 - 1)) + F"],
  ["#define F(a, b) a b\nx = F(\",)\",\n  ',')", "x = \",)\" ','"],
  ["#define A A + \\\n 1\nx = A", "x = A + 1"],
  ['#define A 1\nx = "A" AB a\' A', 'x = "A" AB a\' 1'],
  ["#define J(a) get/**/a\nx = J(Bit)", "x = getBit"],
  ["#define A 1\n#undef A\nx = A __LINE__", "x = A 3"],
  ["#if 0\n#if 1\n#error no\n#else\nx = 1\n#endif\n#elif GIVEN > 2\nx = 2\n#else\nx = 3\n#endif", "x = 2"],
  ['#include "width.h"\n#include "width.h"\nx = WIDTH', "w = 8; x = 8"],
  ['#include "MachDeps.h"\nx = WORD_SIZE_IN_BITS', "x = 64"],
  ["{-# OPTIONS_GHC -DA=5 #-}\nx = A", "x = 5"],
])("%j is %j", (text, plain) => expect(declarations(text, options)).toBe(declarations(plain)));

test.each([
  ["1 + 2 * 3 == 7 && 010 == 0x8", true],
  ["defined GIVEN && !defined(OTHER) && OTHER == 0", true],
  ["0 && 1 / 0", false],
  ["(1 << 4) > 15 ? -1 < 0 : 0", true],
  ["__GLASGOW_HASKELL__ >= 902", false],
  ["MIN_VERSION_clash_prelude(1,6,4)", true],
  ["MIN_VERSION_clash_prelude(1,8,0)", false],
  ["MIN_VERSION_base(4,9,9)", true],
  ["MIN_VERSION_GLASGOW_HASKELL(8,10,7,0)", true],
])("#if %s", (condition, holds) => {
  expect(declarations(`#if ${condition}\nx = 1\n#endif`, options) !== "").toBe(holds);
});

test("lines keep their numbers and files", () => {
  const { bindings } = values('#define A \\\n 1\n#include "width.h"\nx = A', options).groups[0];
  expect(bindings.map(({ span }) => `${span.file}:${span.line}`)).toEqual(["width.h:5", "T.hs:4"]);
});

test.each([
  ["\n#if 1", "T.hs:2:1 this conditional has no `#endif`"],
  ["#endif", "T.hs:1:1 this `#endif` has no `#if`"],
  ["#if 1\n#else\n#else\n#endif", "T.hs:3:1 this `#else` comes after an `#else`"],
  ["#if 1 +\n#endif", "T.hs:1:1 this condition is incomplete"],
  ["#if 1 / 0\n#endif", "T.hs:1:1 this condition divides by zero or is too large to compute"],
  ["#if MIN_VERSION_other(1,0,0)\n#endif", "T.hs:1:1 the macro `MIN_VERSION_other` is not defined"],
  ["#error too wide", "T.hs:1:1 #error too wide"],
  ["#define F(a) a\nx = F(1, 2)", "T.hs:2:1 the macro `F` has 1 parameters, but is given 2"],
  ['#include "absent.h"', "T.hs:1:1 cannot find the included file `absent.h`"],
  ['#include "loop.h"', "loop.h:1:1 `loop.h` includes itself without end"],
  ['#include "broken.h"', "broken.h:2:5 unexpected `)`"],
])("%j is refused", (text, error) => expect(attempt(text, options).errors).toEqual([error]));
