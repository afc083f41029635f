import type { GroundType } from "./ground-types.ts";

/** The evidence for `Typeable`, which `Data.Typeable` takes apart: qualified names, each ahead of its arguments. */
export function typeText(type: GroundType): string {
  if (type.tag === "natural") return String(type.value);
  if (type.tag === "symbol") return JSON.stringify(type.name);
  return [type.name, ...type.args.map((arg) => (arg.args.length > 0 ? `(${typeText(arg)})` : typeText(arg)))].join(" ");
}
