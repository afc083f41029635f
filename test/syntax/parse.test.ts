import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attempt, declarations, expression, firstClause, outline, parsed, values } from "./harness.ts";

describe("expressions", () => {
  test.each([
    ["- a * b", "(chain [(minus) a * b])"],
    ["(- 1)", "(parenthesised (chain [(minus) 1]))"],
    ["(`div` a + 1)", "(rightSection div (chain [a + 1]))"],
    ["(a + b -)", "(leftSection (chain [a + b]) -)"],
    ["(, a,)", "(tuple [undefined a undefined])"],
    ["(,,) () (:)", "(apply (apply (,,) ()) :)"],
    ["f @8 @(T a) b", "(apply (typeApply (typeApply f (natural 8)) (parenthesised (apply T a))) b)"],
    ["f r {a = 1} {b}", "(apply f (update (update r [(a 1)]) [b]))"],
    ["R {a, ..}", "(record R [a] wildcard)"],
    ["a + \\b -> b + c", "(chain [a + (lambda 1 [([b] [(chain [b + c])])])])"],
    ["f do a", "(apply f (do [(expression a)]))"],
    ["[a, b .. c]", "(range a b c)"],
    ["[a | b <- c | d]", "(parallelComprehension a [[(bind b c)] [(expression d)]])"],
    ["do {f :: a -> b <- c; d}", "(do [(bind (typed f (function a b)) c) (expression d)])"],
    ["case a of _ | B c <- d, e -> f", "(case a [([(wildcard)] [([(bind (B [c]) d) (expression e)] f)])])"],
    ["[t| T $a |]", "(quote (type (apply T (splice a))))"],
    ["[|| $$a ||]", "(quote (expression typed (splice typed a)))"],
  ])("%s", (text, expected) => expect(expression(text)).toBe(expected));
});

describe("left-hand sides", () => {
  test.each([
    ["f !a ~b c@(D e) (-1)", "f", "[(strict a) (lazy b) (as c (D [e])) -1]"],
    ["f (g 1 -> H a) (b :: c -> d)", "f", "[(view (apply g 1) (H [a])) (typed b (function c d))]"],
    ["a ! b", "!", "[a b]"],
    ["a : as +++ B c", "+++", "[(chain [a : as]) (B [c])]"],
    ["a `Cons` Nil `op` b", "op", "[(chain [a Cons Nil]) b]"],
    ["(f . g) a", ".", "[f g a]"],
    ["(<+>) a R {b, ..}", "<+>", "[a (record R [b] wildcard)]"],
  ])("%s", (text, name, patterns) => {
    expect(values(`${text} = 1`).groups[0].bindings[0]).toMatchObject({ name: { text: name } });
    expect(outline(firstClause(`${text} = 1`).patterns)).toBe(patterns);
  });

  test.each(["(a, b)", "a :> b", "a@(B c)", "!a", "a :: T", "a `Cons` b `Cons` c", "(f -> a)", "(a, b) :> c"])(
    "%s is a pattern",
    (text) => expect(values(`${text} = 1`).groups[0].bindings[0].tag).toBe("pattern"),
  );

  test("only adjacent equations make one function", () => {
    const { bindings } = values("f 0 = 1\nf n = 2\ng = 3\ng = 4\nf 1 = 5").groups[0];
    expect(bindings.map((each) => each.tag === "function" && each.clauses.length)).toEqual([2, 1, 1, 1]);
  });
});

describe("types", () => {
  test.each([
    ["forall a {b :: k}. (A a, B) => a -> b", "(forall [a (b k inferred)] (qualified [(apply A a) B] (function a b)))"],
    ["n * 2 `Div` m", "(chain [n * (natural 2) Div m])"],
    ["a ': '[b]", "(chain [a (: promoted) (list [b] promoted)])"],
    ["'(a, 'B)", "(tuple [a (B promoted)] promoted)"],
    ['"x" ::: T @k _', "(chain [(symbol x) ::: (apply (kindApply T k) (wildcard))])"],
    ["(->) ((,) []) ()", "(apply (apply -> (parenthesised (apply (,) []))) (tuple))"],
  ])("%s", (text, expected) => expect(outline(values(`x :: ${text}`).signatures[0].type)).toBe(expected));

  test("a star is Type only with StarIsType", () => {
    expect(values("x :: *", { extensions: ["StarIsType"] }).signatures[0].type).toMatchObject({
      name: { id: "GHC.Types.Type" },
    });
    expect(attempt("x :: *").diagnostics[0].hint).toContain("`Type`");
  });
});

describe("declarations", () => {
  test.each([
    ["data T a = A !a | a :+ B a", "(data T [a] [(A [(a strict)] prefix) (:+ [a (apply B a)] infix)])"],
    ["data T = forall a. C a => A {b, c :: a}", "(data T [([a] [(apply C a)] A [(b a) (c a)] record)])"],
    ["data T :: K where A, B :: !a -> T", "(data T K [(A [(a strict)] prefix T) (B [(a strict)] prefix T)])"],
    [
      "newtype N = N a deriving stock A deriving (B) via V",
      "(data N isNewtype [(N [a] prefix)] [((stock) A) ((via V) B)])",
    ],
    ["data [] a = [] | a : [a]", "(data [] [a] [([] prefix) (: [a (list [a])] infix)])"],
    ["data (,) a b", "(data (,) [a b])"],
    ["type (f + g) a = a", "(synonym + [f g a] a)"],
    ["type T :: K", "(kindSignature T K)"],
    ["type role T _ nominal", "(roles T [undefined nominal])"],
    ["type family F a = (r :: K) | r -> a where F A = B", "(family type F [a] K [((apply F A) B)] [a])"],
    ["class A a => C a b | a -> b", "(class C [a b] [(apply A a)] [([a] [b])] ())"],
    ["class C a where {type F a :: K; type F a = a}", "(class C [a] [(family type F [a] K)] [((apply F a) a)] ())"],
    ["instance {-# OVERLAPPING #-} C where data D = A", "(instance overlapping C [(dataInstance D [(A prefix)])] ())"],
    ["deriving via V instance C T", "(deriving (via V) none (apply C T))"],
    ['foreign import prim "p" f :: a', "(foreign prim p f a)"],
    [
      "a = 1\nmake 'a\nb = 2",
      "(values [[(function a [[1]])]]) (splice (apply make (nameQuote a value))) (values [[(function b [[2]])]])",
    ],
    ["infixr 5 +, `f`\n{-# NOINLINE [1] f #-}", "(values ([(+ right 5) (f right 5)] [f]))"],
    ["pattern a :> b <- P a b where c :> d = e", "(values [[(patternSynonym :> [a b] (P [a b]) [([c d] [e])])]])"],
    ["pattern P {a} = Q a", "(values [[(patternSynonym P [a] [a] (Q [a]) implicit)]])"],
  ])("%s", (text, expected) => expect(declarations(text, { extensions: ["PatternSynonyms"] })).toBe(expected));

  test("StrictData reaches data fields without a tilde", () => {
    const extensions = ["StrictData"];
    expect(declarations("data T = A a ~b; newtype N = N a", { extensions })).toBe(
      declarations("data T = A !a b; newtype N = N a"),
    );
  });

  test("imports and exports", () => {
    const module = parsed(`module A.B (f, T(.., P), type (+), pattern Q, module C,) where
import qualified "pkg" D as E hiding ((+), U(V, w))
import F qualified ()`);
    expect(outline([module.name, module.exports, module.imports])).toBe(
      "[A.B [(value f) (type T all [P]) (type +) (pattern Q) (module C)] " +
        "[(D qualified E (hiding [(value +) (type U [V w])])) (F qualified ())]]",
    );
  });
});

describe("mistakes", () => {
  test.each([
    ["x = (a, b\ny = 1", "1:5 this `(` is never closed"],
    ["x = [a, b)", "1:10 unexpected `)`"],
    ["x = if a then b\ny = 1", "1:15 expected `else` after `b`"],
    ["x = case a of B = c", "1:17 unexpected `=`"],
    ["x = a +\nb = 1", "1:7 expected an expression after `+`"],
    ["x = do\n  a <- b", "2:3 the last statement of a `do` block must be an expression"],
    ["f a = 1\nf a b = 2", "2:1 the equations of `f` have different numbers of arguments"],
    ["M.f a = 1", "1:1 `M.f` is defined here, so it cannot be qualified"],
    ["data t = A", "1:6 expected the name that is being declared, which starts with a capital letter"],
    ["data T Int = A", "1:8 the parameters of a declaration must be type variables"],
    ["newtype N = N a b", "1:13 a `newtype` has exactly one constructor with one field"],
    ["infixl 10 +", "1:8 a precedence must be between 0 and 9"],
    ["x = r {}", "1:5 a record update needs at least one field"],
    ["x = 1\nimport A", "2:1 an `import` must come before all declarations"],
    ["module a where", "1:8 unexpected `a`"],
    [`x = ${"(".repeat(50_000)}a`, "1:10005 these brackets are nested too deeply"],
  ])("%#", (text, message) => {
    const { module, errors } = attempt(text);
    expect({ module, errors }).toEqual({ module: undefined, errors: [`T.hs:${message}`] });
  });

  test("each faulty declaration is reported once", () => {
    const { diagnostics } = attempt("a = (\n  1 +\nb = 2\nc = R {d = \ne = 3\nf = 4 5 = 6\n  where g = )\nh = 7");
    expect(diagnostics.map(({ primary }) => primary.span.line)).toEqual([2, 5, 6]);
  });

  test.each([
    ["x = a\n where a = 1\n         b = 2", "indentation"],
    ["x = mdo\n a <- b\n c", "LANGUAGE RecursiveDo"],
    ["pattern P :: T", "LANGUAGE PatternSynonyms"],
  ])("%j has a hint", (text, hint) => expect(attempt(text).diagnostics[0].hint).toContain(hint));

  test("any run of tokens gives a module or an error", () => {
    const words = `a B 1 ( ) [ ] { } , ; = | :: -> <- => \\ @ ! - \` ' " $( [| |] let in where do case of if then else
      data type class instance deriving import module pattern proc -< rec forall . {-# #-} ANN {- \n \n\t`.split(/ +/);
    const extensions = ["Arrows", "PatternSynonyms"];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words), { maxLength: 30, size: "max" }), (tokens) => {
        const { module, errors } = attempt(tokens.join(" "), { extensions });
        expect(module === undefined).toBe(errors.length > 0);
      }),
      { numRuns: 5000, seed: 1 },
    );
  });
});
