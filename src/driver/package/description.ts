// A package as its `.cabal` file or `package.yaml` describes it. Fields have Cabal's names in both cases.
import { refuse } from "../../support/diagnostic.ts";
import type { Span } from "../../support/span.ts";

export interface Field {
  readonly tag: "field";
  readonly name: string;
  /** A dependency is one value: its name, and then its range of versions if it has one. */
  readonly values: readonly string[];
  readonly span: Span;
}

export interface Conditional {
  readonly tag: "conditional";
  readonly condition: string;
  readonly whenTrue: Block;
  readonly whenFalse: Block;
  readonly span: Span;
}

export type Block = readonly (Field | Conditional)[];

export interface Component {
  /** The main library has its package's name. */
  readonly name: string;
  readonly isLibrary: boolean;
  /** Cabal lists a component's modules. Unless hpack is told them, it has all that lie in its folders. */
  readonly listsModules: boolean;
  readonly block: Block;
}

export interface Package {
  readonly name: string;
  readonly version: string;
  readonly directory: string;
  readonly dataFolder: string;
  /** By names in lower case. */
  readonly flags: ReadonlyMap<string, boolean>;
  readonly components: readonly Component[];
}

export function refusePackage(span: Span, message: string, hint?: string): never {
  return refuse(span, "package-file", message, { hint });
}

/** The fields that hold, in order. */
export function flatten(block: Block, holds: (conditional: Conditional) => boolean): Field[] {
  return block.flatMap((entry) =>
    entry.tag === "field" ? [entry] : flatten(holds(entry) ? entry.whenTrue : entry.whenFalse, holds),
  );
}

export function valuesOf(block: Block, ...names: readonly string[]): string[] {
  return block.flatMap((entry) => (entry.tag === "field" && names.includes(entry.name) ? entry.values : []));
}

/** Splits text at white space, and at commas unless it is a list of options. A quoted part stays whole. */
export function splitValues(name: string, text: string): string[] {
  if (["build-depends", "constraints", "mixins", "reexported-modules"].includes(name)) {
    return (text.match(/(?:\{[^}]*\}|\([^)]*\)|[^,])+/g) ?? [])
      .map((part) => part.trim())
      .filter((part) => part !== "");
  }
  const piece = name.endsWith("-options") ? /"(?:[^"\\]|\\.)*"|\S+/g : /"(?:[^"\\]|\\.)*"|(?:\{[^}]*\}|[^\s,])+/g;
  const pieces = text.match(piece) ?? [];
  return pieces.map((piece) => (/^".*"$/s.test(piece) ? piece.slice(1, -1).replace(/\\(.)/g, "$1") : piece));
}
