import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Recording, WithExcerpt } from "../../src/driver/archive/excerpt.ts";
import { inMemory } from "../../src/driver/archive/paged-file.ts";
import { Archive } from "../../src/driver/archive/read.ts";
import { writeArchive } from "../../src/driver/archive/write.ts";
import { excerptFile, imageFile, Library } from "../../src/driver/library.ts";
import { Memory } from "../../src/driver/memory.ts";
import { Request } from "../../src/driver/request.ts";
import { LEVELS } from "../../src/support/levels.ts";
import { ROOT } from "../support/command.ts";

const archiveOf = (entries) => new Archive(inMemory(writeArchive(new Map(entries))));
const pagesOf = (file) => inMemory(readFileSync(file));

test("an excerpt answers what was recorded, an absence too, and leaves the rest to the whole", () => {
  const whole = archiveOf(Object.entries({ list: ["a", "b", "c"], one: 1, two: 2 }));
  const ask = (records) => [
    records.get("one"),
    records.get("none"),
    records.length("list"),
    records.element("list", 1),
  ];
  const recording = new Recording(whole);
  ask(recording);
  const later = new Recording(whole);
  const both = new WithExcerpt(later, archiveOf(recording.answers));
  expect(ask(both)).toEqual([1, undefined, 3, "b"]);
  expect(later.answers.size).toBe(0);
  expect([both.get("two"), both.element("list", 2), both.get("list")]).toEqual([2, "c", ["a", "b", "c"]]);
});

function excerptOf(entries, keys) {
  const source = archiveOf(entries);
  const answers = new Map(keys.map((key) => [key, source.get(key)]));
  return inMemory(writeArchive(answers, source.asSource()));
}

// The normaliser compares constructors by identity, and gets some from their type and some by their name.
test.each([
  ["type", "constructor"],
  ["constructor", "type"],
])("a part is one object, with the %s from the excerpt and the %s from the whole", (inside, outside) => {
  const entries = Object.entries({ type: { constructors: [{ name: "LT" }] }, constructor: { name: "LT" } });
  for (const first of [inside, outside]) {
    const whole = archiveOf(entries);
    const both = new WithExcerpt(whole, whole.excerpt(excerptOf(entries, [inside])));
    both.get(first);
    expect(both.get("constructor")).toEqual({ name: "LT" });
    expect(both.get("type").constructors[0]).toBe(both.get("constructor"));
  }
});

test("an excerpt of another archive is not used", () => {
  const excerpt = excerptOf([["key", { text: "old" }]], ["key"]);
  expect(archiveOf([["key", { text: "old" }]]).excerpt(excerpt)).toBeDefined();
  expect(archiveOf([["key", { text: "new" }]]).excerpt(excerpt)).toBeUndefined();
});

test.each(LEVELS)(
  "the excerpt of level $name spares most reads of a design that it was not made from",
  async (level) => {
    const reads = async (hasExcerpt) => {
      const image = new Archive(pagesOf(imageFile()));
      const recording = new Recording(image);
      const records = hasExcerpt ? new WithExcerpt(recording, image.excerpt(pagesOf(excerptFile(level)))) : recording;
      const request = new Request({ clashVersion: level.name }, new Memory(new Library(records)));
      const { designs } = await request.elaborate(join(ROOT, "fixtures/designs/first/Blinker.hs"), "build");
      expect(designs).toHaveLength(1);
      return recording.answers.size;
    };
    expect(await reads(true)).toBeLessThan((await reads(false)) / 2);
  },
);
