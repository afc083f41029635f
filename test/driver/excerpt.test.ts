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
const open = (file) => new Archive(inMemory(readFileSync(file)));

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

test("an excerpt of another image is not used", () => {
  const [level] = LEVELS;
  const library = (fingerprint, modules) => archiveOf([[`${level.name} library `, { fingerprint, modules }]]);
  const modulesWith = (excerpt) => new Library(library("new", "Whole"), () => excerpt).facts(level).modules;
  expect([modulesWith(library("new", "Excerpt")), modulesWith(library("old", "Excerpt"))]).toEqual([
    "Excerpt",
    "Whole",
  ]);
});

test.each(LEVELS)(
  "the excerpt of level $name spares most reads of a design that it was not made from",
  async (level) => {
    const reads = async (excerptOf) => {
      const image = new Recording(open(imageFile()));
      const request = new Request({ clashVersion: level.name }, new Memory(new Library(image, excerptOf)));
      const { designs } = await request.elaborate(join(ROOT, "fixtures/designs/first/Blinker.hs"), "build");
      expect(designs).toHaveLength(1);
      return image.answers.size;
    };
    expect(await reads(() => open(excerptFile(level)))).toBeLessThan((await reads(undefined)) / 2);
  },
);
