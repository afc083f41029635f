import { expect, test } from "vitest";
import { design, lintSource } from "../support/compile.ts";

const codes = async (extensions, body, clashVersion = "1.8") =>
  (await lintSource(design(`{-# LANGUAGE ${extensions} #-}\n${body}`), { clashVersion })).codes;

const RECORDS = "data Inner = Inner {flag :: Bool}\ndata Outer = Outer {inner :: Inner, size :: Int}\n";

test.each([
  ["f :: Outer -> Bool\nf r = not r.inner.flag", []],
  ["f :: Outer -> Bool\nf = (.inner.flag)", []],
  ["f :: Outer -> Int\nf r = (id r){size = 1}.size", []],
  ["f :: Outer -> Bool\nf = flag . inner", []],
  ["f :: Outer -> Bool\nf r = r.size", ["type-mismatch"]],
])("record dot: %s", async (body, expected) =>
  expect(await codes("OverloadedRecordDot", RECORDS + body)).toEqual(expected),
);

test("without record dot, a dot is composition", async () => {
  expect(await codes("GHC2021", `${RECORDS}f = flag.inner`)).toEqual([]);
});

test("without selectors, a field's name is free", async () => {
  const body = `${RECORDS}size :: Outer -> Outer\nsize r@Outer{size = n} = r{size = n + 1}`;
  expect(await codes("NoFieldSelectors", body)).toEqual([]);
  expect(await codes("NoFieldSelectors", `${RECORDS}f = flag`)).toEqual(["not-in-scope"]);
});

test("`\\cases` is a keyword only where GHC has it", async () => {
  expect(await codes("LambdaCase", "f :: Bool -> Bool -> Bool\nf = \\cases\n  True y -> y\n  _ _ -> False")).toEqual(
    [],
  );
  expect(await codes("LambdaCase", "f = \\cases { True y -> y; _ -> False }")).toEqual(["clause-arity"]);
  expect(await codes("LambdaCase", "f = \\cases -> not cases", "1.6")).toEqual([]);
});

test.each([
  ["GHC2021", "1.6", ["unsupported"]],
  ["GHC2024", "1.8", ["unsupported"]],
  ["GHC2024", "1.10", []],
])("%s at level %s", async (language, level, expected) => expect(await codes(language, "", level)).toEqual(expected));
