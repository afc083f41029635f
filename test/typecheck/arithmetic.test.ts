import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NATURAL_FAMILIES } from "../../src/core/builtin-families.ts";
import { Arithmetic, isArithmetic } from "../../src/typecheck/arithmetic/solver.ts";
import { familyType, NAT, naturalType, resolve } from "../../src/typecheck/type.ts";

const PRECEDENCE = { "+": 1, "-": 1, "*": 2, "^": 3 };
const family = (name, ...args) => familyType(`GHC.Types.${name}`, args);
const leaves = new Map(
  [..."abkmnxyuv"].map((name, id) => [
    name,
    { tag: "uv".includes(name) ? "unknown" : "variable", id, name, kind: NAT, level: 0, solution: undefined },
  ]),
);

/** Reads Haskell's notation. `u` and `v` are unknowns, and `F` is a family of one argument. */
function type(text) {
  const tokens = text.match(/\w+|\S/g);
  const operand = () => {
    const token = tokens.shift();
    if (token === "(") return [expression(1), tokens.shift()][0];
    if (/^\d/.test(token)) return naturalType(BigInt(token));
    return (
      leaves.get(token) ?? family(token, ...(["F", "Log2"].includes(token) ? [operand()] : [operand(), operand()]))
    );
  };
  const expression = (least) => {
    let left = operand();
    while (PRECEDENCE[tokens[0]] >= least) {
      const operator = tokens.shift();
      left = family(operator, left, expression(PRECEDENCE[operator] + 1));
    }
    return left;
  };
  return expression(1);
}

function show(shown) {
  const part = resolve(shown);
  if (part.tag !== "family") return String(part.value ?? part.name);
  const name = part.name.replace("GHC.Types.", "");
  const args = part.args.map((arg) => (arg.tag === "family" ? `(${show(arg)})` : show(arg)));
  return name in PRECEDENCE ? args.join(` ${name} `) : [name, ...args].join(" ");
}

function claim(text) {
  const [left, right] = text.split(/<?=/).map(type);
  return { relation: text.includes("<=") ? "atMost" : "equal", left, right };
}

/** Splits `given, given => rest`. */
function under(text) {
  const [rest, givens] = text.split("=>").reverse();
  return [new Arithmetic(givens?.split(",").map(claim) ?? []), rest];
}

function decide(text) {
  const [solver, wanted] = under(text);
  return solver.decide(claim(wanted));
}

test("only built-in families are arithmetic", () => {
  expect(["n + 1", "CLog 2 n", "n", "3", "F n"].map(type).map(isArithmetic)).toEqual([true, true, false, false, false]);
});

test.each([
  "2 ^ 10 = 1024",
  "(a + b) * (a + b) = a ^ 2 + 2 * a * b + b * b",
  "2 ^ (n + 1) = 2 ^ n + 2 ^ n",
  "4 ^ n = 2 ^ (2 * n)",
  "n + 1 - 1 = n",
  "1 <= n => n - 1 + 1 = n",
  "1 <= n => 2 * 2 ^ (n - 1) = 2 ^ n",
  "2 ^ n - 1 + 1 = 2 ^ n",
  "n = m + 1 => n * k = m * k + k",
  "n = m + 1 => F (n - 1) = F m",
  "n + 1 = m + 1 => 2 ^ n = 2 ^ m",
  "a <= b, b + 1 <= k => a + 1 <= k",
  "a <= b => a * k <= b * k",
  "a <= b => 2 ^ a <= 2 ^ b",
  "1 <= a, 1 <= b, 1 <= k => 1 <= a * b * k",
  "a <= b, b <= a => a = b",
  "Max a b = Max b a",
  "Max a b + Min a b = a + b",
  "Max (a + 1) (b + 1) = Max a b + 1",
  "a <= k, b <= k => Max a b <= k",
  "Max a b - a + a = Max b a",
  "Div (n * 8) 8 = n",
  "Div (2 * n + 1) 2 = n",
  "Mod n 4 <= 3",
  "Mod n 8 = 0 => Div n 8 * 8 = n",
  "1 <= k => Div n k * k + Mod n k = n",
  "1 <= k => Div n k <= n",
  "CLog 2 (2 ^ (n + 1)) = n + 1",
  "2 <= n => 1 <= CLog 2 n",
  "1 <= n => n <= 2 ^ CLog 2 n",
  "1 <= n => CLog 2 n <= CLog 2 (n + 1)",
  "GCD n (2 * n) = n",
  "n + 1 = 0 => 3 = 4",
])("proves %s", (text) => expect(decide(text)).toBe("proved"));

test.each(["3 = 4", "n + 1 = n", "n + 2 <= n", "2 * n = 7", "u + 5 = 3", "2 ^ n = 0", "4 <= n => n <= 2"])(
  "refutes %s",
  (text) => expect(decide(text)).toBe("refuted"),
);

test.each(["n - 1 + 1 = n", "x - n <= y - n => x <= y", "n - 1 <= n", "Div n k <= n", "1 <= CLog 2 n", "u = 3"])(
  "leaves open %s",
  (text) => expect(decide(text)).toBe("open"),
);

test.each([
  ["u + 1 = 6", "u = 5"],
  ["2 * u = 8", "u = 4"],
  ["a + u = m + 1 + a", "u = m + 1"],
  ["2 ^ u = 8", "u = 3"],
  ["2 ^ u = 1", "u = 0"],
  ["2 ^ (u - 1) = 2 ^ n", "u = n + 1"],
  ["u + 1 = n", "u = n - 1"],
  ["u - 1 = 5", "u = 6"],
  ["u * 8 = k * 8", "u = k"],
  ["u * (m + 1) = k * m + k", "u = k"],
  ["u * u = 49", "u = 7"],
  ["u + 1 = v + 3", "u = v + 2"],
  ["u + v = 0", "u = 0, v = 0"],
  ["2 * u = n", "u = Div n 2"],
  ["n = 2 * k => 2 * u = n", "u = k"],
  ["F u + 1 = F a + 1", "F a = F u"],
  ["F u = F a", ""],
  ["u = n + 1", ""],
  ["u + v = 5", ""],
  ["u * v = 6", ""],
  ["u + 5 = 3", ""],
  ["2 * u = 7", ""],
  ["CLog 2 u = 3", ""],
])("improves %s to [%s]", (text, expected) => {
  const [solver, wanted] = under(text);
  const { left, right } = claim(wanted);
  const equations = solver.improve(left, right, () => true);
  expect(equations.map((sides) => sides.map(show).join(" = ")).join(", ")).toBe(expected);
});

test("solves only the unknowns that it may", () => {
  expect(new Arithmetic([]).improve(type("u + 1"), type("6"), () => false)).toEqual([]);
});

test("sees an unknown of the givens once it is solved", () => {
  const unknown = { ...leaves.get("u") };
  const solver = new Arithmetic([{ relation: "atMost", left: unknown, right: type("n") }]);
  expect(solver.decide(claim("2 <= n"))).toBe("open");
  unknown.solution = type("3");
  expect(solver.decide(claim("2 <= n"))).toBe("proved");
});

test.each([
  ["1 <= n", "n = 0"],
  ["n <= 100", "n = 101"],
  ["1 <= n => 1 <= CLog 2 n", "n = 1"],
  ["n = 3 * m + 20, 7 <= k => 1 <= m", "m = 0, n = 20"],
  ["1 <= F a", "F a = 0"],
  ["n - 1 + 1 = n", undefined],
  ["CLog 2 n <= n", undefined],
  ["1 <= u", undefined],
  ["n = m => F n = F m", undefined],
  ["k * k = 2 => 1 <= n", undefined],
])("the counterexample to %s is %s", (text, expected) => {
  const [solver, wanted] = under(text);
  const found = solver.counterexample(claim(wanted));
  expect(found?.map(({ atom, value }) => `${show(atom)} = ${value}`).join(", ")).toBe(expected);
});

test.each([
  ["n = 0, n = m + 1 =>", true],
  ["n = 2 * a, n = 2 * b + 1 =>", true],
  ["n <= 3, 3 <= n =>", false],
])("%s is contradictory: %s", (text, expected) => expect(under(text)[0].isContradictory()).toBe(expected));

test.each([
  ["CLog 2 (n * m) + 1", "n, m", true],
  ["n", "n + 1", true],
  ["n", "n - 1", true],
  ["2 ^ b", "a + b, a", true],
  ["(a + b) * k + 1", "b + a, k", true],
  ["n = m + 1 => m", "n", true],
  ["F a = 2 * n => n", "F a", true],
  ["a", "a + b", false],
  ["F n", "n", false],
  ["m <= n => m", "n", false],
])("%s follows from %s: %s", (text, known, expected) => {
  const [solver, target] = under(text);
  expect(solver.isDetermined(type(target), known.split(",").map(type))).toBe(expected);
});

describe("on random claims", () => {
  const NAMES = ["a", "b", "n"];
  const names = [...NATURAL_FAMILIES.keys()].map((name) => name.replace("GHC.Types.", ""));
  const leaf = fc.constantFrom(...NAMES, ...NAMES, "0", "1", "2", "3", "4").map(type);
  const over = (operand) =>
    fc
      .tuple(fc.constantFrom(...names, "+", "+", "-", "-", "*", "F"), operand, operand)
      .map(([name, a, b]) => (["F", "Log2"].includes(name) ? family(name, a) : family(name, a, b)));
  const shallow = fc.oneof(leaf, over(leaf));
  const claims = (side) => fc.record({ relation: fc.constantFrom("equal", "atMost"), left: side, right: side });
  const problems = fc.tuple(fc.array(claims(shallow), { maxLength: 3 }), claims(fc.oneof(shallow, over(shallow))));
  const range = [0n, 1n, 2n, 3n, 4n];
  const valuations = range.flatMap((a) => range.flatMap((b) => range.map((n) => ({ a, b, n }))));

  /** `arbitrary` stands in wherever a family has no value, since no verdict may depend on that. */
  function holds({ relation, left, right }, values, arbitrary) {
    const value = (part) => {
      if (part.tag !== "family") return part.value ?? values[part.name];
      const [a, b = 0n] = part.args.map(value);
      return NATURAL_FAMILIES.get(part.name)?.(a, b) ?? arbitrary(a, b);
    };
    return relation === "equal" ? value(left) === value(right) : value(left) <= value(right);
  }

  test("no values contradict a verdict", { timeout: 600_000 }, () => {
    const property = fc.property(problems, ([givens, wanted]) => {
      const verdict = new Arithmetic(givens).decide(wanted);
      if (verdict === "open") return true;
      return [() => 0n, (a, b) => (3n * a + b + 2n) % 7n].every((arbitrary) =>
        valuations
          .filter((values) => givens.every((given) => holds(given, values, arbitrary)))
          .every((values) => holds(wanted, values, arbitrary) === (verdict === "proved")),
      );
    });
    fc.assert(property, { numRuns: 2000 });
  });

  test("a proved claim has no counterexample", { timeout: 600_000 }, () => {
    const property = fc.property(problems, ([givens, wanted]) => {
      const solver = new Arithmetic(givens);
      return solver.decide(wanted) !== "proved" || solver.counterexample(wanted) === undefined;
    });
    fc.assert(property, { numRuns: 500 });
  });
});
