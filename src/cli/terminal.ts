import { fstatSync } from "node:fs";
import { printable } from "../support/render.ts";

/** Where a command's text goes. Results go to `out`, so that they can be piped, and all else to `err`. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** Says what is going on, until there is something else to say. Only a person at a terminal sees it. */
  progress(activity: string | undefined): void;
  hasColours(): boolean;
}

export const ExitStatus = { fine: 0, faultyDesign: 1, usage: 2, bug: 3 } as const;

const CLEAR_LINE = "\r\u001b[K";

/** Node sets a stream up when it is first touched, so none is touched before there is something to write. */
export function processTerminal(): Terminal {
  let showsProgress = false;
  const isInteractive = (): boolean => fstatSync(2).isCharacterDevice() && process.stderr.isTTY === true;
  const progress = (activity: string | undefined): void => {
    if (showsProgress) write(process.stderr, CLEAR_LINE);
    showsProgress = activity !== undefined && isInteractive() && process.env.TERM !== "dumb";
    if (showsProgress) write(process.stderr, printable(`${activity} ...`).slice(0, (process.stderr.columns || 80) - 1));
  };
  const print = (stream: NodeJS.WriteStream, text: string): void => {
    progress(undefined);
    write(stream, text);
  };
  return {
    out: (text) => print(process.stdout, text),
    err: (text) => print(process.stderr, text),
    progress,
    hasColours: () => isInteractive() && process.stderr.hasColors(),
  };
}

function write(stream: NodeJS.WriteStream, text: string): void {
  if (!stream.listeners("error").includes(ignoreClosedPipe)) stream.on("error", ignoreClosedPipe);
  stream.write(text);
}

/** A reader such as `head` may leave early. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}
