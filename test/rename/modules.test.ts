import { describe, expect, test } from "vitest";
import { rename } from "./harness.ts";

const LIB = `{-# LANGUAGE PatternSynonyms #-}
module Lib where
data T = A {field :: T} | B
class C a where { method :: a; type F a }
data family D a
pattern P = B
value = B
data a + b
`;
const header = (text) => `{-# LANGUAGE PatternSynonyms #-}\n${text}`;
const lib = (...names) => names.map((name) => `Lib.${name}`).sort();

describe("imports", () => {
  test.each([
    ["()", []],
    ["(T, value)", ["T", "value"]],
    ["(T(..))", ["T", "A", "B", "field"]],
    ["(T(B), C(F), method)", ["T", "B", "C", "F", "method"]],
    ["(pattern P, pattern A, type (+))", ["P", "A", "+"]],
    ["hiding (A, C(..), D, type (+), absent)", ["T", "B", "field", "P", "value"]],
  ])("import Lib %s", (list, expected) => {
    const { exported, codes } = rename(LIB, header(`module M (module Lib) where\nimport Lib ${list}`));
    expect([exported, codes]).toEqual([lib(...expected), []]);
  });

  test("qualifiers choose among namesakes", () => {
    const { shown, codes } = rename(
      LIB,
      "module M where\nimport qualified Lib as L\nvalue = (value, M.value, L.value)",
    );
    expect([shown("value"), codes]).toEqual(["(M.value, M.value, Lib.value)", []]);
  });

  test("one entity by two routes is not ambiguous", () => {
    const again = "module Again (value) where\nimport Lib";
    expect(rename(LIB, again, "import Lib\nimport Again\nx = value").shown("x")).toBe("Lib.value");
  });

  test("methods and fields need no qualifier where the class or constructor is known", () => {
    const source = "import qualified Lib as L\ninstance L.C L.T where { method = L.A {field = L.B}; type F L.T = L.T }";
    const { group, codes } = rename(LIB, source);
    expect([group.others[0].methods.groups[0].bindings[0].name.id, codes]).toEqual(["Lib.method", []]);
  });

  test("`..` binds no field that is hidden", () => {
    expect(rename(LIB, "import Lib (T(A))\nx A{..} = x").shown("x")).toBe("\\Lib.A{} -> x");
  });
});

describe("exports", () => {
  test.each([
    ["(module M, T(A)) where\nimport Lib\nown = B", [...lib("T", "A"), "M.own"]],
    ["(module L) where\nimport qualified Lib as L\nimport Lib (value)", lib("value")],
    ["(L.T(..)) where\nimport qualified Lib as L (T(B))", lib("T", "B")],
    ["where\nimport Lib\ndata instance D T = Own", ["Lib.D", "M.Own"]],
    ["(D(..)) where\nimport Lib\ndata instance D T = Own", ["Lib.D", "M.Own"]],
  ])("module M %s", (text, expected) => {
    const { exported, codes } = rename(LIB, `module M ${text}`);
    expect([exported, codes]).toEqual([expected, []]);
  });

  test("a bundled synonym travels with its type", () => {
    const bundle = header("module Bundle (T(B, P)) where\nimport Lib");
    expect(rename(LIB, bundle, "module M (module Bundle) where\nimport Bundle (T(..))").exported).toEqual(
      lib("T", "B", "P"),
    );
  });
});

describe("errors", () => {
  test.each([
    ["import Lib (valeu)\nx = valeu", "not-exported", "did you mean `value`?"],
    ["import Lib (B)", "not-exported", "it is a constructor: import it as `T(B)`"],
    ["import Lib (T(P))", "not-exported", undefined],
    ["import Lib (T)\nx = value", "not-in-scope", "`Lib` exports it, but the import on line 1 does not list it"],
    ["import Lib hiding (value)\nx = value", "not-in-scope", "`Lib` exports it, but the import on line 1 hides it"],
    ["import qualified Lib as L\nx = value", "not-in-scope", "did you mean `L.value`?"],
    ["x = value", "not-in-scope", "`Lib` exports it: add `import Lib`"],
    ["x = L.value", "not-in-scope", "no module is imported as `L`; `Lib` exports `value`"],
    ["import Lib\nx = T", "not-in-scope", "`T` is a type, not a value; its constructors include `A`, `B`"],
    ["x counter = countre", "not-in-scope", "did you mean `counter`?"],
    ["import Lib\ninstance C T where methdo = B", "not-a-member", "did you mean `method`?"],
    ["data T\nspeling :: T\nspelling = spelling", "missing-definition", "did you mean `spelling`?"],
    ["infixl 3 +++", "missing-definition", undefined],
    ["module M (module Lib) where", "not-in-scope", undefined],
    ["module M (T(Z)) where\nimport Lib", "not-a-member", undefined],
    ["module M (M.value, Lib.value) where\nimport Lib\nvalue = B", "conflicting-exports", undefined],
  ])("%s", (source, code, hint) => {
    const { codes, hints } = rename(LIB, source);
    expect([codes, hints]).toEqual([[code], [hint]]);
  });

  test.each([
    "x = x\nx = x",
    "f a = a\ng = g\nf b = b",
    "f a a = a",
    "x = a where { a = x; (a, b) = x }",
    "data T\ndata T",
    "data T = A | A",
    "data T a a",
    "data T = A {f :: T}\ndata U = B {f :: T}",
    "data T = A {f :: T}\nf = A",
    "data T\nx :: T\nx :: T\nx = x",
    "class C a where m :: a\ninstance C a where { m = m; m = m }",
  ])("a repetition: %s", (source) => expect(rename(source).codes).toEqual(["duplicate-definition"]));

  test("several are told in one run, each with its places", () => {
    expect(rename(LIB, "import Lib\nvalue = B\nx = value\ny = feild B").messages).toMatchInlineSnapshot(`
      "error[ambiguous-name]: \`value\` is ambiguous
       --> Main.hs:3:5
        |
      1 | import Lib
        | ---------- it could be the one from \`Lib\`
      2 | value = B
        | ----- it could be the one defined here
      3 | x = value
        |     ^^^^^ this could mean 2 things
        |
        = help: qualify the name, or hide one: \`import Lib hiding (value)\`

      error[not-in-scope]: cannot find the variable \`feild\`
       --> Main.hs:4:5
        |
      4 | y = feild B
        |     ^^^^^ not in scope
        |
        = help: did you mean \`field\`?
      "
    `);
  });
});
