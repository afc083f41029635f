import { describe, expect, test } from "vitest";
import { rename, show, showClause, withoutNumbers } from "./harness.ts";

const OPERATORS = `
infixl 6 +
infixl 7 *
infixr 5 :>
infix 4 ==
data V = V :> V | N
a + b = a
a * b = a
a == b = a
a = a
b = b
c = c
`;

function shown(declaration, before = OPERATORS) {
  const renamed = rename(`${before}\n${declaration}`);
  expect(renamed.messages).toBe("");
  return renamed.shown("x");
}

describe("fixity", () => {
  test.each([
    ["a + b * c", "(+ a (* b c))"],
    ["a + b + c", "(+ (+ a b) c)"],
    ["a :> b :> N", "(:> a (:> b N))"],
    ["(a + b) * c", "(* (+ a b) c)"],
    ["- a * b + c", "(+ (- (* a b)) c)"],
    ["a == - b", "(== a (- b))"],
    ["a : b : c", "(: a (: b c))"],
    ["a `c` b * a", "(* (c a b) a)"],
    ["(a * b +)", "(+ (* a b))"],
    ["(+ a * b)", "(_ + (* a b))"],
  ])("%s", (source, expected) => expect(shown(`x = ${source}`)).toBe(expected));

  test.each(["a == b == c", "a + - b", "(a + b *)", "(+ a + b)"])("refuses %s", (source) => {
    expect(rename(`${OPERATORS}x = ${source}`).codes).toEqual(["operator-precedence"]);
  });

  test("a local operator has its own", () => {
    const text = shown("x = let { infixr 9 +; p + q = p } in a * b + c + a");
    expect(withoutNumbers(text)).toBe("let + = \\p q -> p in (* a (+ b (+ c a)))");
  });

  test("holds in patterns and types", () => {
    expect(shown("x (p :> q :> N) = q")).toBe("\\(:> p@7 (:> q@8 N)) -> q@8");
    const { group } = rename("infixl 6 +\ninfixl 7 *\ndata a + b\ndata a * b\ntype T n = n + 2 * n ~ n");
    expect(show(group.types.at(-1)[0].type)).toBe("(~ (+ n (* 2 n)) n)");
  });

  test("a long chain needs no stack", () => {
    expect(rename(`${OPERATORS}x = ${"a :> ".repeat(20_000)}N`).codes).toEqual([]);
  });
});

describe("locals", () => {
  test("an inner binder hides an outer one", () => expect(shown("x x = \\x -> x", "")).toBe("\\x@1 -> (\\x@2 -> x@2)"));

  test("a view sees the patterns to its left only", () => {
    expect(shown("x f (f -> y) = y", "")).toBe("\\f@1 (f@1 -> y@2) -> y@2");
    expect(rename("x (f -> y) f = y").codes).toEqual(["not-in-scope"]);
  });

  test("a bind is not recursive, and a let is", () => {
    expect(shown("x y = do { y <- y; let { z = z }; y }", "")).toBe("\\y@1 -> do {y@2 <- y@1; let z@3 = z@3; y@2}");
  });

  test("an unknown name with an underscore is a hole", () =>
    expect(shown("x _a = (_a, _b)", "")).toBe("\\_a@1 -> (_a@1, <hole>)"));
});

describe("records", () => {
  const RECORDS = "{-# LANGUAGE DuplicateRecordFields #-}\ndata A = A {p :: A, q :: A}\ndata B = B {p :: A, r :: A}";
  test.each([
    ["x A{..} = q", "\\A{p = p@1, q = q@2} -> q@2"],
    ["x B{p} = p", "\\B{$field:B:p = p@1} -> p@1"],
    ["x q = A{..}", "\\q@1 -> A{q = q@1}"],
    ["x p v = v{p, r = v}", "\\p@1 v@2 -> v@2{$field:B:p = p@1, r = v@2}"],
    ["x v = (v :: B){p = v}", "\\v@1 -> v@1{$field:B:p = v@1}"],
    ["x v = v{p = v} :: A", "\\v@1 -> v@1{p = v@1}"],
    ["x v = p (v :: B)", "\\v@1 -> ($field:B:p v@1)"],
  ])("%s", (source, expected) => expect(shown(source, RECORDS)).toBe(expected));

  test("an update that fits several records is left to its type", () => {
    const { fields } = rename(`${RECORDS}\nx v = v{p = v}`).binding("x").clauses[0].rhs.bodies[0].body;
    expect(fields[0].name.candidates).toEqual(["Main.p", "Main.$field:B:p"]);
  });

  test.each([
    ["x = p", "ambiguous-name"],
    ["x = A{r = x}", "unknown-field"],
    ["x = x{s = x}", "unknown-field"],
    ["x = A{q = x, q = x}", "duplicate-definition"],
  ])("refuses %s", (source, code) => expect(rename(`${RECORDS}\n${source}`).codes).toEqual([code]));
});

describe("rewrites", () => {
  const rewritten = (source) => withoutNumbers(shown(`x f g = ${source}`, "")).replace("\\f g -> ", "");
  test.each([
    ["[f ..]", "(enumFrom f)"],
    ["[f, g .. f]", "(enumFromThenTo f g f)"],
    ["[(a, b) | a <- f | b <- g]", "[(a, b) | (a, b) <- (zip [a | a <- f] [b | b <- g])]"],
  ])("%s", (source, expected) => expect(rewritten(source)).toBe(expected));

  test("mdo ties only the statements that look ahead", () => {
    const text = shown("x f = mdo { a <- f; b <- f c; c <- f b; d <- f a; f d }", "{-# LANGUAGE RecursiveDo #-}");
    expect(withoutNumbers(text)).toBe(
      "\\f -> do {a <- f; (b, c) <- (mfix (\\~(b, c) -> do {b <- (f c); c <- (f b); (return (b, c))})); d <- (f a); (f d)}",
    );
  });

  test.each([
    ["do { a <- f; b <- g; pure (a, b) }", "(<*> (fmap (\\a b -> (a, b)) f) g)"],
    ["do { let {k = f}; a <- k; g; let {c = a}; pure $ c }", "let k = f in (<*> (fmap (\\a _ -> let c = a in c) k) g)"],
    ["do { a <- f; b <- g a; pure b }", "do {a <- f; b <- (g a); (pure b)}"],
    ["do { a <- f; let {c = a}; b <- c; pure b }", "do {a <- f; let c = a; b <- c; (pure b)}"],
    ["do { 1 <- f; pure g }", "do {1 <- f; (pure g)}"],
  ])("ApplicativeDo: %s", (source, expected) => {
    const base = "module GHC.Base where\npure = pure\nf $ a = f a";
    const renamed = rename(base, `{-# LANGUAGE ApplicativeDo #-}\nimport GHC.Base\nx f g = ${source}`);
    expect(withoutNumbers(renamed.shown("x"))).toBe(`\\f g -> ${expected}`);
  });

  test("a two-way pattern synonym gets its builder", () => {
    const synonym = (pattern) => rename(`{-# LANGUAGE PatternSynonyms #-}${OPERATORS}pattern P v = ${pattern}`);
    expect(withoutNumbers(showClause(synonym("v :> (-1) :> N").binding("P").builder[0]))).toBe(
      "\\v -> (:> v (:> (- 1) N))",
    );
    expect(synonym("v :> _").codes).toEqual(["one-way-pattern"]);
  });
});

describe("dependency groups", () => {
  const names = ({ groups }) => groups.map(({ bindings }) => bindings.map(({ name }) => name.text).join(" "));

  test("each comes after those that it needs", () => {
    expect(names(rename("a = b c\nb = c b\nc = b d\nd = d").group.values)).toEqual(["d", "b c", "a"]);
  });

  test("a signature breaks a cycle", () => {
    expect(names(rename("data T\nf :: T\nf = g\ng = f").group.values)).toEqual(["g", "f"]);
  });

  test("a group knows the locals that it does not bind", () => {
    const { groups } = rename("x p = b where { a q = (p, q, a); b = \\r -> a r; c = x }").binding("x").clauses[0].rhs
      .where;
    expect(groups.map(({ free }) => free)).toEqual([["p@1"], ["a@2"], []]);
  });

  test("types follow kind signatures and promoted constructors, but not default methods", () => {
    const source =
      "type A :: K\ndata A = A B\ndata B = B A (P 'Z)\nclass C a where { m :: a; m = m :: L }\ndata L = C L => L\ndata N = Z\ndata P a\ndata K";
    const groups = rename(source).group.types.map((group) =>
      group
        .map(({ name }) => name.text)
        .sort()
        .join(" "),
    );
    expect(groups).toEqual(["K", "P", "N", "A B", "C", "L"]);
  });
});
