import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildSource, design } from "../../support/compile.ts";

const manual = readFileSync(join(import.meta.dirname, "../../../docs/libraries.md"), "utf8");
const examples = [...manual.matchAll(/```haskell\n(.*?)```/gs)].map(([, source]) => source);

test.each(examples.map((source) => [/^import .*/m.exec(source)[0], source]))(
  "the manual's example with `%s` builds cleanly",
  async (_, source) => {
    const { succeeded, messages } = await buildSource(design(source));
    expect({ succeeded, messages }).toEqual({ succeeded: true, messages: "" });
  },
);
