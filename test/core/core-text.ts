// Lets a test be written in Core, over a small built-in module.
import { readFileSync } from "node:fs";
import { linkModules } from "../../src/core/link.ts";
import { readCore } from "../../src/core/text/read.ts";
import { IdSupply } from "../../src/support/names.ts";

export const fileText = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

export function read(text, ids = new IdSupply()) {
  return readCore(text, "Test.core", ids, ({ message, primary }) => {
    throw new Error(`${primary.span.line}:${primary.span.column}: ${message}`);
  });
}

/** The declarations make the module `T`, which sees `samples.core` as `M`. */
export function load(declarations = "") {
  const ids = new IdSupply();
  const texts = [fileText("builtins.core"), fileText("samples.core"), `tsclash-core 1 module T ${declarations}`];
  const [builtins, samples, module] = texts.flatMap((text) => read(text, ids));
  return { program: linkModules([module], linkModules([builtins, samples])), builtins, samples, module };
}

export const readType = (text) => load(`define T.x : ${text} = T.x`).module.definitions[0].type;

/** Without spans, and with variables numbered in the order in which each declaration mentions them. */
export function canonical(modules) {
  const one = (item) => {
    const ids = new Map();
    const copy = (value) => {
      if (typeof value !== "object") return value;
      if (Array.isArray(value)) return value.map(copy);
      const isVariable = "id" in value;
      const keys = Object.keys(value).filter(
        (key) => key !== "span" && key !== "portAttributes" && !(isVariable && key === "name"),
      );
      const result = Object.fromEntries(keys.sort().map((key) => [key, copy(value[key])]));
      if (isVariable) {
        const key = `${"kind" in value || value.tag === "variable" ? "type" : "term"} ${value.id}`;
        if (!ids.has(key)) ids.set(key, ids.size);
        result.id = ids.get(key);
      }
      return result;
    };
    return copy(item);
  };
  return modules.map((module) =>
    [module.types, module.equations, module.definitions, module.annotations].flat().map(one),
  );
}
