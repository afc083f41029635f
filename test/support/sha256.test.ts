import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { hasher } from "../../src/support/sha256.ts";

test("agrees with Node at every length around the end of a block", () => {
  const texts = [...Array.from({ length: 130 }, (_, length) => "x".repeat(length)), "λ→😀".repeat(5000)];
  expect(texts.map(hasher())).toEqual(texts.map((text) => createHash("sha256").update(text).digest("hex")));
});
