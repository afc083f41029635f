import type { GlobalName } from "../support/names.ts";
import { isInert, type Type } from "./type.ts";
import { sameTypes } from "./type-operations.ts";

interface Reduction {
  readonly family: GlobalName;
  readonly args: readonly Type[];
  readonly result: Type;
}

/**
 * What families gave for inert arguments, found by the identity of the last. Generic classes ask about each part of
 * a representation many times: with inert types, this checks a sum of 256 constructors three times faster.
 */
export class Reductions {
  private readonly byLastArgument = new WeakMap<Type, Reduction[]>();

  find(family: GlobalName, args: readonly Type[]): Type | undefined {
    const known = args.length > 0 ? this.byLastArgument.get(args[args.length - 1] as Type) : undefined;
    return known?.find((reduction) => reduction.family === family && sameTypes(reduction.args, args))?.result;
  }

  remember(family: GlobalName, args: readonly Type[], result: Type): void {
    const last = args[args.length - 1];
    if (last?.tag !== "constructor" || !isInert(result) || !args.every(isInert)) return;
    this.byLastArgument.set(last, [...(this.byLastArgument.get(last) ?? []), { family, args, result }]);
  }
}
