import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { UsageError } from "../../src/driver/api.ts";
import { writeOutput } from "../../src/driver/output.ts";
import { withFiles } from "../support/scratch.ts";

const manifest = (...names) => JSON.stringify({ files: names.map((name) => ({ name })) });
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();
const FILES = [
  { path: "A.top/top.v", text: "new" },
  { path: "A.top/clash-manifest.json", text: manifest("top.v") },
];

test("replaces its own files, and keeps the user's and those of other languages", () => {
  const before = {
    "A.top/clash-manifest.json": manifest("top.v", "gone.v", "top.vhdl", "../outside.v"),
    ...Object.fromEntries(["top.v", "gone.v", "top.vhdl", "wrapper.v"].map((name) => [`A.top/${name}`, "old"])),
    "outside.v": "old",
  };
  return withFiles(before, async (folder) => {
    writeOutput(folder, FILES);
    const kept = ["clash-manifest.json", "top.v", "top.vhdl", "wrapper.v"].map((name) => join("A.top", name));
    expect(listing(folder)).toEqual(["A.top", ...kept, "outside.v"]);
    expect(readFileSync(join(folder, "A.top/top.v"), "utf8")).toBe("new");
  });
});

test.each([
  ["a file has a folder's name", "B.top"],
  ["a folder has a file's name", "B.top/top.v/inner"],
])("changes nothing where %s", (_, obstacle) =>
  withFiles({ "A.top/top.v": "old", [obstacle]: "" }, async (folder) => {
    const before = listing(folder);
    expect(() => writeOutput(folder, [...FILES, { path: "B.top/top.v", text: "new" }])).toThrow(UsageError);
    expect([listing(folder), readFileSync(join(folder, "A.top/top.v"), "utf8")]).toEqual([before, "old"]);
  }),
);
