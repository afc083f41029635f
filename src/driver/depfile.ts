// The rule that tells Make and Ninja when to build again.
import { UsageError } from "./api.ts";

function escapePath(path: string): string {
  if (/[\n\r\t]/.test(path)) throw new UsageError(`a dependency file cannot name ${JSON.stringify(path)}`);
  return path.replace(/[ #]|:(?![\\/])/g, "\\$&").replaceAll("$", () => "$$");
}

/** Each input has an empty rule too, so that deleting it starts a build and does not stop Make. */
export function depfileText(targets: readonly string[], inputs: readonly string[]): string {
  const needed = inputs.map(escapePath);
  const rule = [`${targets.map(escapePath).join(" ")}:`, ...needed].join(" \\\n  ");
  return `${[rule, ...needed.map((input) => `${input}:`)].join("\n")}\n`;
}
