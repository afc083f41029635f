// The entries of `docs/diagnostics.md`, each under a third-level heading that is its code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../driver/api.ts";
import { packageRoot } from "../driver/installation.ts";

export function readManual(): ReadonlyMap<string, string> {
  const text = readFileSync(join(packageRoot(), "docs", "diagnostics.md"), "utf8");
  const entries = text.split(/^(?=#{1,3} )/m).flatMap((section) => {
    const [, code, body] = /^### (\S+)\s+(.*)$/s.exec(section) ?? [];
    return code && body ? [[code, body.trim()] as const] : [];
  });
  return new Map(entries);
}

export function explain(code: string): string {
  const manual = readManual();
  const entry = manual.get(code);
  if (entry) return `${code}\n\n${entry}\n`;
  const words = code.toLowerCase().split("-");
  const similar = [...manual.keys()].filter((known) => words.some((word) => word.length > 2 && known.includes(word)));
  const advice =
    similar.length > 0
      ? `Similar codes: ${similar.join(", ")}`
      : "A message gives its code in brackets, as in `error[CODE]`";
  throw new UsageError(`there is no diagnostic code \`${code}\`. ${advice}.`);
}
