import fc from "fast-check";
import { expect, test } from "vitest";
import { HashTable } from "../../src/support/hash-table.ts";

test.each([
  ["spread", (key) => Math.imul(key, 0x9e3779b1)],
  ["few", (key) => (key % 3) - 1],
])("it answers as a Map does while it grows, with %s hashes", (_, hashOf) => {
  fc.assert(
    fc.property(fc.array(fc.nat(400), { maxLength: 600, size: "max" }), (keys) => {
      const table = new HashTable((a, b) => a.key === b.key);
      const found = keys.map((key, at) => table.lookUpOrAdd({ key }, hashOf(key), at));
      expect(found).toEqual(keys.map((key, at) => (keys.indexOf(key) < at ? keys.indexOf(key) : undefined)));
    }),
  );
});
