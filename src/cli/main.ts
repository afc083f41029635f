import { UsageError } from "../driver/api.ts";
import { printable } from "../support/render.ts";
import { runProgram, STACK_TRACE_FLAG } from "./program.ts";
import { ExitStatus, processTerminal, type Terminal } from "./terminal.ts";

export { onLongRun } from "../support/long-run.ts";

/** Runs the command. It never throws, and gives the exit status. */
export async function main(args: readonly string[], terminal: Terminal = processTerminal()): Promise<number> {
  try {
    return await runProgram(args, terminal);
  } catch (thrown) {
    if (thrown instanceof UsageError) {
      terminal.err(`error: ${printable(thrown.message)}\n`);
      return ExitStatus.usage;
    }
    terminal.err(describeCrash(thrown, args.includes(STACK_TRACE_FLAG)));
    return ExitStatus.bug;
  } finally {
    terminal.progress(undefined);
  }
}

function describeCrash(thrown: unknown, withStack: boolean): string {
  const { message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
  const detail = withStack ? stack : `Please report it with the design, and with what ${STACK_TRACE_FLAG} adds.`;
  return `error: a bug in tsclash, not in your design: ${printable(message)}\n${detail}\n`;
}
