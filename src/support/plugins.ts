import { refuse } from "./diagnostic.ts";
import type { Span } from "./span.ts";

/** The type checker does their work itself. */
export const SOLVER_PLUGINS: readonly string[] = [
  "GHC.TypeLits.Extra.Solver",
  "GHC.TypeLits.KnownNat.Solver",
  "GHC.TypeLits.Normalise",
];

/** Refuses `-fplugin=NAME`, or `-fplugin` before `NAME`, unless it is one of the arithmetic solvers. */
export function refuseUnknownPlugin(option: string, next: string | undefined, span: Span): void {
  const plugin = option === "-fplugin" ? next : /^-fplugin=(.+)/.exec(option)?.[1];
  if (plugin === undefined || SOLVER_PLUGINS.includes(plugin)) return;
  refuse(span, "unsupported", `the compiler plugin \`${plugin}\` is not supported`, {
    notes: ["a plugin runs inside GHC; only the solvers for type-level arithmetic are built in"],
  });
}
