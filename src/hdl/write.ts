import type { Design, Language } from "../netlist/netlist.ts";
import { nth } from "../support/invariant.ts";
import type { HdlFile } from "./file.ts";
import { Interfaces } from "./interfaces.ts";
import { type Hash, printConstraints, printManifest } from "./manifest.ts";
import { printModule } from "./verilog/module.ts";
import { printEntity } from "./vhdl/entity.ts";

export type { HdlFile } from "./file.ts";

/** The HDL alone, each file after those that it needs. */
export function printComponents(interfaces: Interfaces): HdlFile[] {
  const print = interfaces.language === "vhdl" ? printEntity : printModule;
  return interfaces.written.flatMap((component) => print(component, interfaces));
}

/**
 * Every file of the design's folder. The manifest and the constraints spell names as the first language does. Throws a
 * `Refusal` for a name that a language cannot spell, and for a primitive whose template is missing or wrong.
 */
export function writeHdlFolder(design: Design, languages: readonly Language[], sha256: Hash): HdlFile[] {
  const all = languages.map((language) => new Interfaces(design, language));
  const printed = [...all.flatMap(printComponents), ...printConstraints(nth(all, 0))];
  const files = [...new Map(printed.map((file) => [file.name, file])).values()];
  return [...files, printManifest(nth(all, 0), files, sha256)];
}
