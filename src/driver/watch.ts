// Runs a request again whenever a file that it depends on changes.
import { type FSWatcher, watch as watchFolder } from "node:fs";
import { dirname, resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { statusOf } from "./files.ts";

/** An editor saves a file in several steps. */
const SETTLE_MILLISECONDS = 25;
/** Some file systems send no events, so the files are also looked at this often. */
const POLL_MILLISECONDS = 1000;

function stampOf(path: string): string {
  const status = statusOf(path);
  return status?.isFile() ? `${status.ino} ${status.size} ${status.ctimeMs}` : "absent";
}

/** A file that an editor replaces, or one that is not there yet, can be watched only through its folder. */
function nearestFolder(path: string): string {
  const folder = dirname(path);
  return folder === path || statusOf(folder)?.isDirectory() ? folder : nearestFolder(folder);
}

/** Ends when a path changes, at once if one has since the time `since`, or when the signal is given. */
async function change(paths: readonly string[], since: number, signal: AbortSignal): Promise<void> {
  const stamps = paths.map(stampOf);
  let wake = (): void => {};
  const alarm = (): void => wake();
  const folders = new Set(paths.map((path) => nearestFolder(resolve(path))));
  const watchers: FSWatcher[] = [];
  const timer = setInterval(alarm, POLL_MILLISECONDS);
  signal.addEventListener("abort", alarm);
  try {
    for (const folder of folders) watchers.push(watchFolder(folder, alarm).on("error", alarm));
    const now = Date.now();
    const during = (time = 0): boolean => since <= time && time <= now;
    if (paths.some((path) => during(statusOf(path)?.ctimeMs))) return;
    while (!signal.aborted && paths.every((path, index) => stampOf(path) === stamps[index])) {
      await new Promise<void>((resume) => {
        wake = resume;
      });
    }
  } finally {
    clearInterval(timer);
    signal.removeEventListener("abort", alarm);
    for (const watcher of watchers) watcher.close();
  }
}

/** `run` gives the paths that decided its result, those that it looked for in vain included. */
export async function watch(run: () => Promise<readonly string[]>, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const start = Date.now();
    await change(await run(), start, signal);
    await delay(SETTLE_MILLISECONDS);
  }
}
