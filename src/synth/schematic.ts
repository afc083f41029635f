// Draws the top component with netlistsvg. Arithmetic stays whole, and an instance is one box.
import { readFileSync } from "node:fs";
import type { Design } from "../netlist/netlist.ts";
import { installedPackages, runYosys, sourcesOf, writtenFile, YosysFailed, type YosysOptions } from "./yosys.ts";

/** Beyond this the layout takes minutes, and nobody could read it. */
const MAX_CELLS = 600;

interface YosysCell {
  readonly type: string;
}

interface YosysModule {
  readonly cells: Readonly<Record<string, YosysCell>>;
  readonly ports: Readonly<Record<string, { readonly direction: string }>>;
}

interface Drawer {
  render(skin: string, netlist: { readonly modules: Readonly<Record<string, YosysModule>> }): Promise<string>;
}

/** The drawer writes names into the picture as they are. */
function asXmlText(json: string): string {
  return json.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export async function drawSchematic(design: Design, options: YosysOptions = {}): Promise<string> {
  const { interfaces, files, commands } = sourcesOf(design);
  const written = await runYosys([...commands, "prep", "opt_clean -purge", "write_json netlist.json"], files, options);
  const { modules }: { modules: Record<string, YosysModule> } = JSON.parse(
    asXmlText(writtenFile(written, "netlist.json")),
  );
  const { name } = interfaces.of(interfaces.design.top);
  const { cells = {}, ports = {} } = modules[name] ?? {};
  const count = Object.keys(cells).length;
  if (count > MAX_CELLS) {
    const advice = "mark parts of it NOINLINE, or draw one of them with --top";
    throw new YosysFailed(`\`${name}\` has ${count} cells, and a schematic shows at most ${MAX_CELLS}: ${advice}`);
  }
  // The drawer knows no bidirectional port.
  const drawable = Object.entries(ports).map(([key, port]) => [
    key,
    port.direction === "inout" ? { ...port, direction: "input" } : port,
  ]);
  const packages = installedPackages();
  const drawer: Drawer = packages("netlistsvg");
  const skin = readFileSync(packages.resolve("netlistsvg/lib/default.svg"), "utf8");
  const picture = await drawer.render(skin, { modules: { [name]: { cells, ports: Object.fromEntries(drawable) } } });
  return picture.replace(/<svg[^>]*>/, '$&\n  <rect width="100%" height="100%" style="fill: white; stroke: none"/>');
}
