// A design in `fixtures/diagnostics` says in comments what must become of it: `-- build:` and `-- lint:` give `ok`,
// `warning` or `error`, `-- mentions:` gives words of which one must be said, and `-- <- here` marks a place to blame.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { build, lint } from "../../src/driver/driver.ts";
import { ROOT } from "../support/command.ts";
import { renderAll } from "../support/compile.ts";

const FOLDER = join(ROOT, "fixtures", "diagnostics");
const OPTIONS = { clashVersion: "1.6" };
const COMMANDS = { build: (file) => build(file, OPTIONS), lint: (file) => lint([file], OPTIONS) };

const cases = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".hs"))
  .map((path) => [path, readFileSync(join(FOLDER, path), "utf8")])
  .filter(([, text]) => /^-- build:/m.test(text));

describe.each(cases)("%s", (path, text) => {
  const directives = (name) =>
    [...text.matchAll(new RegExp(`^-- ${name}: *(.+)$`, "gm"))].map(([, value]) => value.trim());
  const places = text
    .split("\n")
    .flatMap((line, index) => (line.includes("-- <- here") ? [`${basename(path)}:${index + 1}:`] : []));

  test.each(Object.keys(COMMANDS))("%s", async (command) => {
    const outcome = await COMMANDS[command](join(FOLDER, path));
    const said = renderAll(outcome);
    const verdict = outcome.succeeded ? (said ? "warning" : "ok") : "error";
    expect(verdict, said).toBe(directives(command)[0]);
    if (verdict === "ok") return;
    expect(places.length === 0 || places.some((place) => said.includes(place)), said).toBe(true);
    const prose = said
      .replace(/^ *\d+ \|.*$/gm, "")
      .replaceAll(FOLDER, "")
      .replaceAll(basename(path), "")
      .toLowerCase();
    const isSaid = (choices) => choices.split(" | ").some((words) => prose.includes(words.toLowerCase()));
    expect(
      directives("mentions").filter((choices) => !isSaid(choices)),
      said,
    ).toEqual([]);
  });
});
