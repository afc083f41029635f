// At which time each local variable exists.
import type { Local, Scope } from "../../rename/scope.ts";
import type { IdSupply } from "../../support/names.ts";
import type { Expression } from "../../syntax/tree.ts";
import { type Node, uniqueNameDatum } from "../datum.ts";
import type { Dialect } from "../dialect.ts";

export class Stages {
  /** The quote that binds each variable which exists only in generated code. */
  readonly quoted = new WeakMap<Local, object>();
  /** The fields of the record constructors among those. */
  readonly fields = new WeakMap<Local, readonly string[]>();
  /** The quoted variables whose types the typed quotes in the current splice need. */
  typed = new Set<Local>();
  /** What stands for each typed splice while the body of its quote is type-checked. */
  readonly standIns = new WeakMap<Expression, Expression>();
  /** While a splice that is to be run is renamed, the locals up to this serial are bound around it. */
  boundary: number | undefined;
  private readonly named = new Map<bigint, Local>();
  private readonly uniques = new WeakMap<Local, bigint>();

  /** Set while a quote's patterns are only searched for their variables. */
  skipsSplices = false;

  constructor(
    private readonly ids: IdSupply,
    readonly dialect: Dialect,
  ) {}

  withoutSplices<T>(work: () => T): T {
    this.skipsSplices = true;
    const result = work();
    this.skipsSplices = false;
    return result;
  }

  /** Renames the code of a splice that is to be run now. */
  inSplice<T>(scope: Scope, work: () => T): T {
    const outer = this.boundary;
    this.boundary = scope.renamer.serial;
    try {
      return work();
    } finally {
      this.boundary = outer;
    }
  }

  isAroundSplice(local: Local): boolean {
    return this.boundary !== undefined && local.serial <= this.boundary;
  }

  /** A name that means this variable and no other. */
  nameOf(text: string, local: Local): Node {
    const unique = this.uniques.get(local) ?? BigInt(this.ids.next());
    this.uniques.set(local, unique);
    this.named.set(unique, local);
    return uniqueNameDatum("NameL", text, unique);
  }

  localNamed(unique: bigint): Local | undefined {
    return this.named.get(unique);
  }
}
