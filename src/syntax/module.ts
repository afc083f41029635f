import type { Span } from "../support/span.ts";
import type { Declaration, Name } from "./tree.ts";

/** An entry of an import or export list. */
export type ListedName =
  | { readonly tag: "value" | "pattern"; readonly name: Name }
  /** `T`, `T(A, b)`, `T(..)`, `T(.., P)` or `type (+)`. */
  | { readonly tag: "type"; readonly name: Name; readonly all: boolean; readonly members: readonly Name[] };

export type Export = ListedName | { readonly tag: "module"; readonly name: string; readonly span: Span };

export interface Import {
  readonly module: string;
  readonly qualified: boolean;
  readonly alias: string | undefined;
  readonly list: { readonly hiding: boolean; readonly names: readonly ListedName[] } | undefined;
  readonly span: Span;
}

export interface ParsedModule {
  /** `Main` where there is no header. */
  readonly name: string;
  /** Those that are on, after the defaults, the flags, the pragmas and all that they imply. */
  readonly extensions: ReadonlySet<string>;
  readonly exports: readonly Export[] | undefined;
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
  /** It stands in for a module of a package that is not there. */
  readonly isMissing?: boolean;
  /** The module's name in its header, or the start of the file. */
  readonly span: Span;
}
