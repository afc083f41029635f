import { expect, test } from "vitest";
import { design, lintSource } from "../support/compile.ts";

const lint = (body: string) =>
  lintSource(
    design(`{-# LANGUAGE RequiredTypeArguments #-}
width :: forall a -> BitPack a => Int
width (type a) = natToNum @(BitSize a)
${body}`),
    { clashVersion: "1.10" },
  );

test("a type is passed by its name, as a variable, or after `type`", async () => {
  const { messages } = await lint(`twice :: forall a. BitPack a => a -> Int
twice _ = width (Vec 2 a)
x = width Bool + width (type (Bit, Unsigned (1 + 2))) + twice True`);
  expect(messages).toBe("");
});

test("an unknown variable is still an error", async () => {
  expect((await lint("x = not absent")).codes).toEqual(["not-in-scope"]);
});
