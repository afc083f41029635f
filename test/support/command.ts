import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export interface Ran {
  readonly status: number | string;
  readonly out: string;
  readonly err: string;
}

/** Runs the built command as a user would, in a process of its own. */
export function tsclash(cwd: string, args: readonly string[], env: Record<string, string> = {}): Promise<Ran> {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  return new Promise((resolve) => {
    execFile(process.execPath, [`${ROOT}bin/tsclash.cjs`, ...args], options, (failure, out, err) =>
      resolve({ status: failure ? (failure.signal ?? failure.code) : 0, out, err }),
    );
  });
}
