import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inMemory, PagedFile } from "../../src/driver/archive/paged-file.ts";
import { Archive } from "../../src/driver/archive/read.ts";
import { writeArchive } from "../../src/driver/archive/write.ts";
import { withFiles } from "../support/scratch.ts";

const write = (records) => writeArchive(new Map(Object.entries(records)));
const reopen = (records) => new Archive(inMemory(write(records)));

test("any plain data comes back as it was", () => {
  const key = fc.stringMatching(/^[a-z]{1,6}$/);
  const text = fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)) });
  const values = [text, fc.bigInt(), fc.double(), fc.integer(), fc.boolean(), fc.constant(undefined)];
  const records = fc.dictionary(key, fc.anything({ key, values }));
  fc.assert(
    fc.property(records, (written) => {
      const archive = reopen(written);
      for (const name of Object.keys(written)) expect(archive.get(name)).toEqual(written[name]);
      expect(archive.get("ABSENT")).toBeUndefined();
    }),
    { seed: 1 },
  );
});

test("equal parts become one object, however often a graph shares them", () => {
  let type = { tag: "leaf" };
  for (let depth = 0; depth < 100; depth++) type = { tag: "pair", args: [type, type] };
  const archive = reopen({ type, leaf: { tag: "leaf" }, twin: { tag: "leaf" } });
  expect(archive.get("type").args[0]).toBe(archive.get("type").args[1]);
  expect(archive.get("leaf")).toBe(archive.get("twin"));
});

test("a list gives up single elements", () => {
  const archive = reopen({ list: ["a", { b: 1n }] });
  expect([archive.length("list"), archive.length("absent"), archive.element("list", 1)]).toEqual([2, 0, { b: 1n }]);
});

test("what is not plain data is refused", () => {
  expect(() => reopen({ map: new Map() })).toThrow("a Map is not plain data");
  expect(() => reopen({ load: () => 1 })).toThrow("a function is not plain data");
});

test("values that span pages come whole from a file", () => {
  const records = { text: "é".repeat(9000), list: Array.from({ length: 5000 }, (_, index) => ({ name: `n${index}` })) };
  return withFiles({ archive: write(records) }, async (folder) => {
    const file = new PagedFile(join(folder, "archive"));
    const archive = new Archive(file);
    expect(archive.element("list", 4321)).toEqual({ name: "n4321" });
    expect({ text: archive.get("text"), list: archive.get("list") }).toEqual(records);
    file.close();
  });
});
