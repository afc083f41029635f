// The structural lint and the `.core` format on the Core of real designs.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { printCore } from "../../src/core/text/print.ts";
import { CORE_STAGES } from "../../src/driver/api.ts";
import { build, lint } from "../../src/driver/driver.ts";
import { canonical, read } from "../core/core-text.ts";
import { linkDesign, normalForm, TRACED_DESIGNS } from "../eval/designs.ts";
import { renderAll } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";
import { DAMAGES, damageAndLint } from "./damage.ts";

const PLACES_PER_DAMAGE = 25;

describe.each(TRACED_DESIGNS)("%s", (file) => {
  test("its Core is read back as it was printed", async () => {
    const { modules } = await linkDesign(file);
    expect(canonical(read(printCore(modules)))).toEqual(canonical(modules));
  });

  test.each([CORE_STAGES[0], CORE_STAGES.at(-1)])("its dump after %s passes the lint", async (dumpCore) => {
    const { core } = await build(file, { dumpCore, clashVersion: "1.6" });
    expect(core).toContain("define");
    const outcome = await withFiles({ "Dump.core": core }, (folder) => lint([join(folder, "Dump.core")]));
    expect(renderAll(outcome)).toBe("");
  });

  test("the lint finds all damage to it", async () => {
    const { program, modules } = await linkDesign(file);
    const definitions = modules.flatMap((module) => module.definitions);
    const results = Object.entries(DAMAGES).map(([name, damage]) => ({
      name,
      ...damageAndLint(program, definitions, damage, PLACES_PER_DAMAGE),
    }));
    expect(results.reduce((sum, { tried }) => sum + tried, 0)).toBeGreaterThan(PLACES_PER_DAMAGE);
    expect(results.flatMap(({ name, missed }) => missed.map((damaged) => `${name} in ${damaged.name}`))).toEqual([]);
  });
});

test("a pass that swaps the operands of a wire is caught and named", async () => {
  const linked = await linkDesign("fixtures/examples/Accumulator.hs");
  const reversed = (wire) => ({ ...wire, operands: wire.operands.toReversed() });
  const components = (design) => design.components.map((each) => ({ ...each, wires: each.wires.map(reversed) }));
  const passes = [
    { name: "copy", run: (design) => ({ ...design }) },
    { name: "reverseOperands", run: (design) => ({ ...design, components: components(design) }) },
  ];
  expect(normalForm(linked, {}, passes.slice(0, 1))).toBeDefined();
  expect(() => normalForm(linked, {}, passes)).toThrow("is ill-typed after the pass `reverseOperands`");
});
