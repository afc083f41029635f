import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import type { Design } from "../src/netlist/netlist.ts";
import { ROOT } from "./support/command.ts";
import { elaborateTop, expectTrace, expectTraceInBuiltin, LANGUAGES } from "./support/replay.ts";
import { readTrace } from "./support/trace.ts";

const FIXTURES = join(ROOT, "fixtures");
const paths = readdirSync(FIXTURES, { recursive: true, encoding: "utf8" }).sort();
const traceOf = (path) => path.replace(/\.l?hs$/, ".trace");
const designs = paths.filter((path) => /\.l?hs$/.test(path) && existsSync(join(FIXTURES, traceOf(path))));

test("every trace has its design", () => {
  expect(designs.map(traceOf).sort()).toEqual(paths.filter((path) => path.endsWith(".trace")));
});

/** Only a simulator of HDL can run a user's own templates. */
const hasTemplates = (path) => /\bInline(Yaml)?Primitive\b/.test(readFileSync(join(FIXTURES, path), "utf8"));

describe.each(designs)("%s", (path) => {
  const file = join(FIXTURES, path);
  let design: Design | undefined;
  beforeAll(async () => {
    design = await elaborateTop(file);
    return () => {
      design = undefined;
    };
  });

  if (!hasTemplates(path)) {
    test("gives its trace in the built-in simulator", () => expectTraceInBuiltin(design, readTrace(file)));
  }
  test.concurrent.each(LANGUAGES)("gives its trace in %s", (language) =>
    expectTrace(design, readTrace(file), language),
  );
});
