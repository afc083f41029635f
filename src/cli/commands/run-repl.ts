// What `eval` and `repl` do. It is loaded only then.
import { writeSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { runInNewContext } from "node:vm";
import { type Language, type Outcome, type SourceOptions, UsageError } from "../../driver/api.ts";
import { build } from "../../driver/driver.ts";
import { Session, type Supervise, type Write } from "../../repl/session.ts";
import { moduleOf } from "../../support/names.ts";
import { printable, renderDiagnostic } from "../../support/render.ts";
import { ExitStatus, type Terminal } from "../terminal.ts";

const OUTPUT_DIRECTORY = "hdl";
const STANDARD_OUTPUT = 1;
const RETRY_MILLISECONDS = 5;
const FLUSH_LENGTH = 2048;

const HELP = `EXPRESSION           show its value, which is then called \`it\`
DECLARATION          add a definition, a type or an import; it hides older ones of the same name
:{ ... :}            enter several lines as one
:type EXPRESSION     show its type
:info NAME           show its declaration, and for a class the instances
:load FILE           load a module, and forget what was entered
:reload              load the module again
:verilog, :vhdl, :systemverilog
                     compile the module's top entities into the folder ${OUTPUT_DIRECTORY}
:help, :quit
A command can be cut short, as in :t. Ctrl-C stops an evaluation.
`;

/** Where two start alike, the shorter form means the earlier. */
const COMMANDS = ["type", "info", "load", "reload", "quit", "help", "verilog", "vhdl", "systemverilog"] as const;

/** Thrown to end an evaluation whose reader has gone, as `head` does. */
class OutputClosed extends Error {}

/** An evaluation never yields to the event loop, so a stream would only pile up what its reader has not taken yet. */
function writeNow(text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0; ) {
    try {
      rest = rest.subarray(writeSync(STANDARD_OUTPUT, rest));
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code !== "EAGAIN") throw code === "EPIPE" ? new OutputClosed() : thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Runs one request of a session, and prints its answer and then its diagnostics. Gives whether it succeeded. */
async function answer(terminal: Terminal, request: (write: Write) => Promise<Outcome>): Promise<boolean> {
  let pending = "";
  const flush = (): void => {
    const text = pending;
    pending = "";
    writeNow(text);
  };
  const write: Write = (text) => {
    pending += text;
    if (text === "\n" || pending.length >= FLUSH_LENGTH) flush();
  };
  try {
    const { diagnostics, sources, succeeded } = await request(write).finally(flush);
    const colour = terminal.hasColours();
    if (diagnostics.length > 0)
      terminal.err(diagnostics.map((each) => renderDiagnostic(each, sources, { colour })).join("\n"));
    return succeeded;
  } catch (thrown) {
    if (thrown instanceof OutputClosed) return true;
    if (!(thrown instanceof RangeError && thrown.message.includes("call stack"))) throw thrown;
    terminal.err("error: this nests too deeply for `eval` and `repl`\n");
    return false;
  }
}

async function open(
  file: string | undefined,
  options: SourceOptions,
  terminal: Terminal,
  supervise?: Supervise,
): Promise<Session | undefined> {
  let session: Session | undefined;
  await answer(terminal, async () => {
    const opened = await Session.open(file, options, supervise);
    session = opened.session;
    return opened;
  });
  return session;
}

export async function runEval(file: string, text: string, options: SourceOptions, terminal: Terminal): Promise<number> {
  const session = await open(file, options, terminal);
  const isShown = session && (await answer(terminal, (write) => session.evaluate(text, write)));
  return isShown ? ExitStatus.fine : ExitStatus.faultyDesign;
}

/** No signal handler runs during an evaluation, so only the engine itself can break it off. */
function interruptible(terminal: Terminal): Supervise {
  return (work) => {
    try {
      runInNewContext("work()", { work }, { breakOnSigint: true });
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw thrown;
      terminal.err("\ninterrupted\n");
    }
  };
}

class Prompt {
  /** The lines since `:{`. */
  private block: string[] | undefined;
  hasFailed = false;
  hasQuit = false;

  constructor(
    private session: Session,
    private file: string | undefined,
    private readonly options: SourceOptions,
    private readonly terminal: Terminal,
  ) {}

  get text(): string {
    return this.block ? "tsclash| " : "tsclash> ";
  }

  /** After an error the last good scope stays, to ask questions of. */
  private async load(file: string): Promise<void> {
    const session = await open(file, this.options, this.terminal, interruptible(this.terminal));
    this.file = file;
    this.session = session ?? this.session;
    this.hasFailed ||= !session;
  }

  async complete(line: string): Promise<[string[], string]> {
    const word = /[\p{L}\p{N}_'.]*$/u.exec(line)?.[0] ?? "";
    if (line === `:${word}`) return [COMMANDS.filter((command) => command.startsWith(word)), word];
    const qualifier = moduleOf(`${word}x`);
    const names = await this.session.names(qualifier || undefined);
    const written = names.map((name) => (qualifier ? `${qualifier}.${name}` : name));
    return [written.filter((name) => name.startsWith(word)).sort(), word];
  }

  async take(line: string): Promise<void> {
    const { block } = this;
    if (block && line.trim() !== ":}") block.push(line);
    else if (!block && line.trim() === ":{") this.block = [];
    else {
      this.block = undefined;
      await this.perform(block?.join("\n") ?? line).catch((thrown) => {
        if (!(thrown instanceof UsageError)) throw thrown;
        this.hasFailed = true;
        this.terminal.err(`error: ${printable(thrown.message)}\n`);
      });
    }
  }

  private async ask(request: (write: Write) => Promise<Outcome>): Promise<boolean> {
    const succeeded = await answer(this.terminal, request);
    this.hasFailed ||= !succeeded;
    return succeeded;
  }

  private async perform(input: string): Promise<unknown> {
    const [, word, argument = ""] = /^\s*:([a-z]+|\?)\s*(.*?)\s*$/s.exec(input) ?? [];
    if (word === undefined) return input.trim() !== "" && this.ask((write) => this.session.run(input, write));
    const command = COMMANDS.find((name) => name.startsWith(word === "?" ? "help" : word));
    if (!command) throw new UsageError(`there is no command :${word}; :help lists them`);
    const needsArgument = command === "type" || command === "info" || command === "load";
    if (needsArgument !== (argument !== ""))
      throw new UsageError(`:${command} takes ${needsArgument ? "an" : "no"} argument`);
    switch (command) {
      case "type":
        return this.ask((write) => this.session.typeOf(argument, write));
      case "info":
        return this.ask((write) => this.session.info(argument, write));
      case "load":
        return this.load(argument.replace(/^"(.*)"$/, "$1"));
      case "reload":
        return this.load(this.loadedFile());
      case "help":
        return this.terminal.out(HELP);
      case "quit":
        this.hasQuit = true;
        return undefined;
      default:
        return this.ask((write) => this.compile(command, write));
    }
  }

  private loadedFile(): string {
    if (this.file === undefined) throw new UsageError("no module is loaded: use :load FILE");
    return this.file;
  }

  private async compile(language: Language, write: Write): Promise<Outcome> {
    const options = { ...this.options, languages: [language], outputDirectory: OUTPUT_DIRECTORY };
    const outcome = await build(this.loadedFile(), options);
    for (const { path } of outcome.files) write(`wrote ${printable(join(OUTPUT_DIRECTORY, path))}\n`);
    return outcome;
  }
}

/** From a pipe it prints no prompts, and fails if any input did. */
export async function runRepl(file: string | undefined, options: SourceOptions, terminal: Terminal): Promise<number> {
  const loaded = await open(file, options, terminal, interruptible(terminal));
  // A file with errors can be mended and reloaded.
  const session = loaded ?? (file && (await open(undefined, options, terminal, interruptible(terminal))));
  if (!session) return ExitStatus.faultyDesign;
  const prompt = new Prompt(session, file, options, terminal);
  prompt.hasFailed = !loaded;
  const { stdin, stdout } = process;
  const isInteractive = stdin.isTTY === true && stdout.isTTY === true;
  const completer = (line: string): Promise<[string[], string]> => prompt.complete(line);
  const lines = createInterface({ input: stdin, ...(isInteractive ? { output: stdout, completer } : {}) });
  const invite = (): void => {
    if (!isInteractive) return;
    stdin.setRawMode(true);
    lines.setPrompt(prompt.text);
    lines.prompt();
  };
  const ignore = (): void => {};
  if (isInteractive) {
    terminal.out("Enter :help for the commands.\n");
    process.on("SIGINT", ignore);
    lines.on("SIGINT", () => {
      lines.write(null, { ctrl: true, name: "e" });
      lines.write(null, { ctrl: true, name: "u" });
    });
  }
  try {
    invite();
    for await (const line of lines) {
      // In raw mode Ctrl-C is a key and no signal.
      if (isInteractive) stdin.setRawMode(false);
      await prompt.take(line);
      if (prompt.hasQuit) break;
      invite();
    }
    if (isInteractive && !prompt.hasQuit) terminal.out("\n");
  } finally {
    lines.close();
    process.off("SIGINT", ignore);
  }
  return prompt.hasFailed && !isInteractive ? ExitStatus.faultyDesign : ExitStatus.fine;
}
