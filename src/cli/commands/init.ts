import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { UsageError } from "../../driver/api.ts";
import { onDisk, statusOf } from "../../driver/files.ts";
import { packageRoot } from "../../driver/installation.ts";
import { printable } from "../../support/render.ts";
import type { Invocation } from "../options.ts";
import type { Terminal } from "../terminal.ts";

const NEXT_STEPS = `
In that folder, try:
  tsclash sim src/Counter.hs                      run the test bench
  tsclash sim src/Counter.hs --input inputs.csv   see the ports by cycle
  tsclash build src/Counter.hs                    write the Verilog
`;

export function addInit(program: Command, { terminal }: Invocation): void {
  program
    .command("init")
    .description("start a project that builds and simulates")
    .argument("<dir>", "its folder, which is made if need be")
    .action((folder: string) => startProject(folder, terminal));
}

function startProject(folder: string, terminal: Terminal): void {
  const template = join(packageRoot(), "template");
  const files = readdirSync(template, { recursive: true, encoding: "utf8" })
    .filter((path) => statusOf(join(template, path))?.isFile())
    .sort()
    // npm leaves files named `.gitignore` out of a package.
    .map((path) => ({ from: join(template, path), to: join(folder, path === "gitignore" ? ".gitignore" : path) }));
  const taken = files.find(({ to }) => statusOf(to));
  if (taken) throw new UsageError(`${taken.to} exists already, so nothing was written`);
  for (const { from, to } of files) {
    onDisk(`write ${to}`, () => cpSync(from, to, { force: false }));
    terminal.out(`wrote ${printable(to)}\n`);
  }
  terminal.out(NEXT_STEPS);
}
