import { expect, test } from "vitest";
import { errorAt, warningAt } from "../../src/support/diagnostic.ts";
import { renderDiagnostic } from "../../src/support/render.ts";

const at = (line, column, endColumn, endLine = line, file = "A.hs") => ({ file, line, column, endLine, endColumn });
const render = (diagnostic, text, options?) => `\n${renderDiagnostic(diagnostic, new Map([["A.hs", text]]), options)}`;

test("shows the place, related places, notes and help", () => {
  const text = ["f :: Bit", "", "f = True", ...Array(8).fill(""), "g = f"].join("\n");
  const diagnostic = errorAt(at(3, 5, 9), "type-mismatch", "expected `Bit`", {
    label: "this is a `Bool`",
    related: [
      { span: at(1, 6, 9), label: "declared here" },
      { span: at(12, 5, 6), label: "used here" },
      { span: at(2, 1, 2, 2, "Gone.hs"), label: "in a file without text" },
    ],
    notes: ["one\ntwo"],
    hint: "Use `boolToBit`.",
  });
  expect(render(diagnostic, text)).toMatchInlineSnapshot(`
    "
    error[type-mismatch]: expected \`Bit\`
      --> A.hs:3:5
       |
     1 | f :: Bit
       |      --- declared here
     2 |
     3 | f = True
       |     ^^^^ this is a \`Bool\`
       |
      ::: A.hs:12:5
       |
    12 | g = f
       |     - used here
       |
      ::: Gone.hs:2:1
       | in a file without text
       |
       = note: one
               two
       = help: Use \`boolToBit\`.
    "
  `);
});

test("marks each line of a short span, and only the first of a long one", () => {
  const text = "x = f\n  a\n  b\n  c\n  d\n";
  const mark = (span) => render(warningAt(span, "w", "m", { label: "here" }), text);
  expect(mark(at(1, 5, 4, 2))).toMatchInlineSnapshot(`
    "
    warning[w]: m
     --> A.hs:1:5
      |
    1 | x = f
      |     ^
    2 |   a
      |   ^ here
    "
  `);
  expect(mark(at(1, 5, 4, 5))).toMatchInlineSnapshot(`
    "
    warning[w]: m
     --> A.hs:1:5
      |
    1 | x = f
      |     ^ here
    "
  `);
});

test.each([
  ["\ty = oops", 6, 8],
  ["y ∷ 𝔸 oops", 7, 6],
  ["'漢字' oops", 6, 7],
])("the marks stand under their text in %j", (line, column, indent) => {
  expect(render(errorAt(at(1, column, column + 4), "e", "m"), line)).toContain(`  | ${" ".repeat(indent)}^^^^\n`);
});

test("cuts a very long line around the mark", () => {
  const lines = render(errorAt(at(1, 1001, 1005), "e", "m"), `${"a".repeat(1000)}oops${"b".repeat(1000)}`).split("\n");
  expect(lines[4].length).toBeLessThan(160);
  expect(lines[4].indexOf("oops")).toBe(lines[5].indexOf("^^^^"));
});

test("control characters reach the terminal only as colours that were asked for", () => {
  const diagnostic = errorAt(at(1, 1, 2), "e", "a \u001b[2J message");
  expect(render(diagnostic, "x \u001b]0;title\u0007")).not.toContain("\u001b");
  expect(render(diagnostic, "x", { colour: true })).toContain("\u001b[1;31merror[e]\u001b[0m");
});
