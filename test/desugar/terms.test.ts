import { expect, test } from "vitest";
import { desugarModule } from "../../src/desugar/module.ts";
import { IdSupply } from "../../src/support/names.ts";
import { BOOL, CONSTRAINT, constructorType, INTEGER, qualifiedType, TYPE } from "../../src/typecheck/type.ts";

const span = { file: "M.hs", line: 1, column: 1, endLine: 1, endColumn: 2 };
const core = (name, ...args) => ({ tag: "constructor", name: `GHC.Types.${name}`, args });
const global = (name, at = span) => ({ tag: "global", name, span: at });
const apply = (fn, ...args) => args.reduce((left, arg) => ({ tag: "apply", fn: left, arg }), fn);
const instantiate = (fn, ...types) => types.reduce((left, type) => ({ tag: "typeApply", fn: left, type }), fn);
const unknown = (id, solution?) => ({ tag: "unknown", id, name: "t", kind: TYPE, level: 0, solution });
const X = global("M.x");

function lower(body, type = BOOL) {
  const entities = { values: [], types: [], constructors: [], instances: [], equations: [] };
  const definitions = [{ name: "M.it", type, body, role: "ordinary", span }];
  const checked = { name: "M", entities, definitions, annotations: [] };
  return desugarModule(checked, {}, new IdSupply(1_000_000), expect.unreachable).definitions[0];
}

test("types lose synonyms, unknowns and contexts", () => {
  const alias = { tag: "alias", name: "M.Flag", args: [], expansion: unknown(1, BOOL) };
  const type = qualifiedType([alias], constructorType("GHC.Types.Proxy", [CONSTRAINT, unknown(2)]));
  const any = { tag: "family", name: "GHC.Types.Any", args: [core("Type")] };
  expect(lower(X, type).type).toEqual(core("->", core("Bool"), core("Proxy", core("Type"), any)));
});

test("a cast stays only if its sides differ", () => {
  const cast = (to) => ({ tag: "cast", term: X, from: BOOL, to, justification: { reason: "arithmetic" }, span });
  expect(lower(cast(unknown(1, BOOL))).body).toEqual(X);
  expect(lower(cast(INTEGER)).body).toMatchObject({ tag: "cast", term: X, to: core("Integer"), reason: "arithmetic" });
});

test("coercions become casts at the place that names them, applied or not", () => {
  const here = { ...span, line: 7 };
  const unsafe = instantiate(global("GHC.Prim.unsafeCoerce", here), BOOL, INTEGER);
  const safe = instantiate(global("GHC.Prim.coerce", here), BOOL, INTEGER);
  const cast = (reason) => ({ tag: "cast", from: core("Bool"), to: core("Integer"), reason, span: here });
  expect(lower(apply(unsafe, X)).body).toEqual({ ...cast("unsafe"), term: X });
  expect(lower(apply(safe, global("M.evidence"), X)).body).toEqual({ ...cast("newtype"), term: X });
  expect(lower(unsafe).body).toMatchObject({ tag: "lambda", parameters: [{}], body: cast("unsafe") });
  expect(lower(safe).body).toMatchObject({ tag: "lambda", parameters: [{}, {}], body: cast("newtype") });
});

test("a shared placeholder gives one shared term", () => {
  const evidence = { tag: "placeholder", filled: apply(global("M.instance"), X) };
  const { args } = lower(apply(global("M.f"), evidence, evidence)).body;
  expect(args[0]).toEqual({ tag: "apply", fn: global("M.instance"), args: [X] });
  expect(args[1]).toBe(args[0]);
});

test.each([
  ["list", (rest) => apply(global("M.cons"), X, rest), (term) => term.args?.[1]],
  [
    "chain of lets",
    (body, id) => ({ tag: "let", bindings: [{ variable: { id, name: "v", type: BOOL, span }, term: X }], body }),
    (term) => term.body,
  ],
])("a %s may be deeper than the stack", (_, wrap, unwrap) => {
  const depth = 100_000;
  let typed = X;
  for (let id = 1; id <= depth; id++) typed = wrap(typed, id);
  let found = 0;
  for (let term = unwrap(lower(typed).body); term; term = unwrap(term)) found++;
  expect(found).toBe(depth);
});
