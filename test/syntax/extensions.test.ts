import { expect, test } from "vitest";
import { isKnownExtension } from "../../src/syntax/extensions.ts";
import { attempt, parsed } from "./harness.ts";

test.each([
  ["", [], "MonoLocalBinds", true],
  ["", [], "ImplicitPrelude", false],
  ["", ["NoMonomorphismRestriction"], "MonomorphismRestriction", false],
  ["{-# LANGUAGE NoPolyKinds #-}", ["PolyKinds"], "PolyKinds", false],
  ["{-# language TypeInType #-}", [], "PolyKinds", true],
  ["{-# LANGUAGE NoMonoLocalBinds, GADTs #-}", [], "MonoLocalBinds", true],
  ["-- text\n{- more -}\n{-# LANGUAGE CPP, -- why\n  Rank2Types #-}", [], "RankNTypes", true],
  ["{-# OPTIONS_GHC -Wall -XGADTs #-}", [], "GADTs", true],
  ["{- {-# LANGUAGE GADTs #-} -}", [], "GADTs", false],
  ["module M where\n{-# LANGUAGE GADTs #-}", [], "GADTs", false],
  ["{-# LANGUAGE CPP #-}\n#if 0\n{-# LANGUAGE GADTs #-}\n#endif", [], "GADTs", false],
])("%j with %j: %s is %s", (text, extensions, name, on) => {
  expect(parsed(text, { extensions }).extensions.has(name)).toBe(on);
});

test("a misspelt extension is located, and the right one suggested", () => {
  const { errors, diagnostics } = attempt("{-# LANGUAGE GADTs, RecordWildcards #-}");
  expect(errors).toEqual(["T.hs:1:21 there is no language extension `RecordWildcards`"]);
  expect(diagnostics[0].hint).toBe("did you mean `RecordWildCards`?");
});

test.each(["TransformListComp", "OverloadedRecordDot"])("%s is refused and not ignored", (name) => {
  expect(attempt(`{-# LANGUAGE ${name} #-}`).diagnostics.map(({ code }) => code)).toEqual(["unsupported"]);
});

test("flags can be checked beforehand", () => {
  expect(["GADTs", "NoGADTs", "NondecreasingIndentation", "Gadts"].map(isKnownExtension)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
