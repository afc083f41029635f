import type { Span } from "./span.ts";

export interface Label {
  readonly span: Span;
  readonly label: string;
}

/** A user's mistake, in the user's terms. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** Stable, in kebab case. */
  readonly code: string;
  readonly message: string;
  readonly primary: Label;
  readonly related?: readonly Label[];
  readonly notes?: readonly string[];
  readonly hint?: string;
}

/** Where a stage puts what it finds before it goes on. */
export type Report = (diagnostic: Diagnostic) => void;

export type Details = Pick<Diagnostic, "related" | "notes" | "hint"> & { readonly label?: string };

export function errorAt(span: Span, code: string, message: string, details: Details = {}): Diagnostic {
  const { label = "", ...rest } = details;
  return { severity: "error", code, message, primary: { span, label }, ...rest };
}

export function warningAt(span: Span, code: string, message: string, details: Details = {}): Diagnostic {
  return { ...errorAt(span, code, message, details), severity: "warning" };
}

/**
 * Abandons the unit of work that a mistake has made meaningless, such as one declaration. It never leaves its stage.
 * It has no diagnostic when the mistake was reported before, and a second message would only be noise.
 */
export class Refusal extends Error {
  constructor(readonly diagnostic?: Diagnostic) {
    super(diagnostic?.message);
  }
}

export function refuse(span: Span, code: string, message: string, details?: Details): never {
  throw new Refusal(errorAt(span, code, message, details));
}

/** Runs `work`. If it is refused, reports why and gives `undefined`. */
export function recover<T>(report: Report, work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    if (thrown.diagnostic) report(thrown.diagnostic);
    return undefined;
  }
}
