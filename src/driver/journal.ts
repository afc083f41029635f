// What one request leaves behind besides its product: diagnostics, the texts that they point into, and times.
import type { Diagnostic, Report } from "../support/diagnostic.ts";
import { noteLongRun } from "../support/long-run.ts";
import { showSpan } from "../support/span.ts";
import type { Outcome } from "./api.ts";

const LONG_RUN_MILLISECONDS = 120;

export class Journal {
  readonly diagnostics: Diagnostic[] = [];
  readonly sources = new Map<string, string>();
  readonly inputs = new Set<string>();
  readonly absent = new Set<string>();
  /** By splices. */
  readonly printed: string[] = [];
  /** Counts repetitions too, so that a step can tell whether it failed. */
  errorCount = 0;
  private readonly seen = new Set<string>();
  private readonly times = new Map<string, number>();
  private readonly rules: Record<string, number> = {};
  private innerTime = 0;
  private totalTime = 0;

  /** Several top entities, or several files, may run into one fault. It is told once. */
  readonly report: Report = (diagnostic) => {
    if (diagnostic.severity === "error") this.errorCount++;
    const key = `${placeKey(diagnostic)} ${diagnostic.code} ${diagnostic.message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key).add(placeKey(diagnostic));
    this.diagnostics.push(diagnostic);
  };

  /** Gives a function that forgets what has been told and printed since now, and returns the diagnostics among it. */
  checkpoint(): () => Diagnostic[] {
    const [told, printed, errorCount, seen] = [
      this.diagnostics.length,
      this.printed.length,
      this.errorCount,
      this.seen.size,
    ];
    return () => {
      this.printed.length = printed;
      this.errorCount = errorCount;
      for (const key of [...this.seen].slice(seen)) this.seen.delete(key);
      return this.diagnostics.splice(told);
    };
  }

  /** Whether anything has been told of the same place. */
  covers(diagnostic: Diagnostic): boolean {
    return this.seen.has(placeKey(diagnostic));
  }

  /** Time spent in a nested pass counts for that pass alone. */
  readonly measure = <T>(pass: string, work: () => T): T => {
    const outer = this.innerTime;
    this.innerTime = 0;
    this.times.set(pass, this.times.get(pass) ?? 0);
    const start = process.hrtime.bigint();
    try {
      return work();
    } finally {
      const elapsed = Number(process.hrtime.bigint() - start) / 1e6;
      this.times.set(pass, (this.times.get(pass) ?? 0) + elapsed - this.innerTime);
      this.totalTime += elapsed - this.innerTime;
      this.innerTime = outer + elapsed;
      if (this.totalTime > LONG_RUN_MILLISECONDS) noteLongRun();
    }
  };

  countRules(counts: Readonly<Record<string, number>>): void {
    for (const [rule, count] of Object.entries(counts)) this.rules[rule] = (this.rules[rule] ?? 0) + count;
  }

  outcome(librarySource: (file: string) => string | undefined): Outcome {
    const labels = this.diagnostics.flatMap(({ primary, related = [] }) => [primary, ...related]);
    const sources = new Map<string, string>();
    for (const { file } of labels.map((label) => label.span)) {
      const text = this.sources.get(file) ?? librarySource(file);
      if (text !== undefined) sources.set(file, text);
    }
    const passes = [...this.times].map(([name, milliseconds]) => ({ name, milliseconds }));
    const statistics = { passes, rules: this.rules };
    return {
      succeeded: this.errorCount === 0,
      diagnostics: this.diagnostics,
      sources,
      printed: this.printed.join(""),
      inputs: [...this.inputs],
      absent: [...this.absent],
      statistics,
    };
  }
}

function placeKey({ primary }: Diagnostic): string {
  return showSpan(primary.span);
}
