// What the set-up scripts share. They run before anything is installed, so they use Node alone.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Whether the program ran and succeeded. Its output goes to the terminal. */
export function run(program, args, env = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: "inherit", env: { ...process.env, ...env } });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status === 0;
}

export function mustRun(program, args) {
  if (!run(program, args)) process.exit(1);
}
