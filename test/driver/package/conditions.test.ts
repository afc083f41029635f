import { expect, test } from "vitest";
import { conditionHolds, inRange } from "../../../src/driver/package/conditions.ts";

const SPAN = { file: "a.cabal", line: 1, column: 1, endLine: 1, endColumn: 2 };
const holds = (text) => conditionHolds(text, { ghc: "9.6.7", flags: new Map([["fast", true]]) }, SPAN);

test.each([
  ["", ["1.6.4", "1.8.1", "1.10.0"]],
  [">= 1.2.5 && < 1.10", ["1.6.4", "1.8.1"]],
  [">=1.8", ["1.8.1", "1.10.0"]],
  ["==1.8.*", ["1.8.1"]],
  ["==1.1.*", []],
  ["^>= 1.6.2", ["1.6.4"]],
  ["^>= { 1.6, 1.10 }", ["1.6.4", "1.10.0"]],
  ["(>1.6 && <=1.8) || ==1.10.0", ["1.6.4", "1.10.0"]],
  ["-none", []],
])("the range %j", (range, allowed) => {
  expect(["1.6.4", "1.8.1", "1.10.0"].filter((version) => inRange(version, range, SPAN))).toEqual(allowed);
});

test.each([
  ["impl(ghc)", true],
  ["impl(ghc >= 9.2 && < 9.6)", false],
  ["impl(ghcjs) || flag(Fast) && !os(windows)", true],
  ["!(arch(x86_64) || False)", false],
])("the condition %s", (text, expected) => expect(holds(text)).toBe(expected));

test.each(["flag(slow)", "impl(ghc >= x)", "os(linux", "weather(fine)", "true true"])("%s is refused", (text) => {
  expect(() => holds(text)).toThrow(/cannot be read|declares no flag/);
});
