import { describe, expect, test } from "vitest";
import type { BuildOptions } from "../../src/driver/api.ts";
import { design, lintSource } from "../support/compile.ts";

/**
 * `source` must pass the type checker and the Core lint. Each misuse is a declaration that, added to it, must give
 * exactly the error with that code.
 */
export function feature(
  name: string,
  source: string,
  misuses: [code: string, declaration: string][],
  options: BuildOptions = {},
) {
  const errorsOf = async (body: string) => {
    const { diagnostics, messages } = await lintSource(design(body), options);
    return { codes: diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code), messages };
  };
  describe(name, () => {
    test("is accepted", async () => {
      const { codes, messages } = await errorsOf(source);
      expect(codes, messages).toEqual([]);
    });
    test.each(misuses)("gives %s for %j", async (code, declaration) => {
      const { codes, messages } = await errorsOf(`${source}\n${declaration}\n`);
      expect([...new Set(codes)], messages).toEqual([code]);
    });
  });
}
