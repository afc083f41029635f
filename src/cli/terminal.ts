/** Where a command's text goes. Results go to `out`, so that they can be piped, and all else to `err`. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  hasColours(): boolean;
}

export const ExitStatus = { fine: 0, faultyDesign: 1, usage: 2, bug: 3 } as const;

/** Node sets a stream up when it is first touched, so none is touched before there is something to write. */
export const PROCESS_TERMINAL: Terminal = {
  out: (text) => write(process.stdout, text),
  err: (text) => write(process.stderr, text),
  hasColours: () => process.stderr.isTTY === true && process.stderr.hasColors(),
};

function write(stream: NodeJS.WriteStream, text: string): void {
  if (!stream.listeners("error").includes(ignoreClosedPipe)) stream.on("error", ignoreClosedPipe);
  stream.write(text);
}

/** A reader such as `head` may leave early. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}
