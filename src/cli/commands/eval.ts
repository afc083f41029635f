import type { Command } from "commander";
import { addSourceOptions, type Invocation, type SourceFlags, sourceOptions } from "../options.ts";

export function addEval(program: Command, invocation: Invocation): void {
  const command = program
    .command("eval")
    .description("show the value of an expression in the scope of a module")
    .argument("<file>", "the module")
    .argument("<expression>", "such as 'sampleN @System 8 counter'")
    .action(async (file: string, expression: string, flags: SourceFlags) => {
      const { runEval } = await import("./run-repl.ts");
      invocation.status = await runEval(file, expression, sourceOptions(flags), invocation.terminal);
    });
  addSourceOptions(command);
}

export function addRepl(program: Command, invocation: Invocation): void {
  const command = program
    .command("repl")
    .description("evaluate expressions and ask for types at a prompt")
    .argument("[file]", "a module to load")
    .action(async (file: string | undefined, flags: SourceFlags) => {
      const { runRepl } = await import("./run-repl.ts");
      invocation.status = await runRepl(file, sourceOptions(flags), invocation.terminal);
    });
  addSourceOptions(command);
}
