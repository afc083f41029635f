import { expect, test } from "vitest";
import { attempt, firstClause, values } from "./harness.ts";

const literate = { file: "T.lhs" };

test("bird tracks keep their lines and columns", () => {
  expect(firstClause("Prose = (\n\n> x = 1\n\nMore.", literate).span).toMatchObject({ line: 3, column: 3 });
});

test("code blocks join into one module", () => {
  const text = "Prose\n\\begin{code}\nx = 1\n\\end{code}\nz = 3\n\\begin{code}\ny = 2\n\\end{code}";
  expect(values(text, literate).groups[0].bindings.map(({ span }) => span.line)).toEqual([3, 7]);
});

test.each([
  ["> x = 1\n  + 2", "T.lhs:2:1 this line of prose touches a line of code"],
  ["\\begin{code}\nx = 1", "T.lhs:1:1 this block of code has no `\\end{code}`"],
])("%j is refused", (text, error) => expect(attempt(text, literate).errors).toEqual([error]));
