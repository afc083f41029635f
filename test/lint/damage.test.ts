import { expect, test } from "vitest";
import { load } from "../core/core-text.ts";
import { DAMAGES, damageAndLint } from "./damage.ts";

const { program, samples } = load();

test.each(Object.keys(DAMAGES))("in the samples, the lint finds every place to %s", (name) => {
  const { tried, missed } = damageAndLint(program, samples.definitions, DAMAGES[name], Infinity);
  expect(tried).toBeGreaterThan(0);
  expect(missed).toEqual([]);
});
