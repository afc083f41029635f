import { fstatSync, writeSync } from "node:fs";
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

const STDOUT = 1;
const STDERR = 2;
const FULL_PIPE_MILLISECONDS = 5;

/** Node loads its streams and sockets when `process.stdout` is first touched, so only a terminal gets that. */
export function processTerminal(): Terminal {
  let showsProgress = false;
  const isInteractive = (): boolean => fstatSync(STDERR).isCharacterDevice() && process.stderr.isTTY === true;
  const progress = (activity: string | undefined): void => {
    if (showsProgress) write(STDERR, CLEAR_LINE);
    showsProgress = activity !== undefined && isInteractive() && process.env.TERM !== "dumb";
    if (showsProgress) write(STDERR, printable(`${activity} ...`).slice(0, (process.stderr.columns || 80) - 1));
  };
  const print = (descriptor: number, text: string): void => {
    progress(undefined);
    write(descriptor, text);
  };
  return {
    out: (text) => print(STDOUT, text),
    err: (text) => print(STDERR, text),
    progress,
    hasColours: () => isInteractive() && process.stderr.hasColors(),
  };
}

function write(descriptor: number, text: string): void {
  // A Windows console takes UTF-8 only through the stream.
  if (fstatSync(descriptor).isCharacterDevice()) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      // A reader such as `head` may leave early.
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_MILLISECONDS);
    }
  }
}
