// Texts that are equal just when two things mean the same.
import type { Literal, Operation } from "../core/normal-form.ts";

export function literalKey(literal: Literal): string {
  switch (literal.tag) {
    case "number":
      return literal.bits.mask === 0n ? literal.bits.value.toString(32) : `${literal.bits.value}?${literal.bits.mask}`;
    case "data":
      return `${literal.position}(${literal.fields.map(literalKey).join()})`;
    case "vector": {
      // A run of one object, as fills a large memory, is written once.
      const runs = literal.elements.flatMap((element, at, all) =>
        element === all[at - 1] ? [] : `${at}:${literalKey(element)}`,
      );
      return `[${runs.join()}]`;
    }
    case "undefined":
      return "?";
  }
}

/** Nothing for a black box, which may have effects and so is like no other. */
export function operationKey(operation: Operation): string | undefined {
  switch (operation.tag) {
    case "constant":
      return `=${literalKey(operation.value)}`;
    case "primitive":
      return operation.name;
    case "select":
      return `select ${operation.labels.join("|")}`;
    case "field":
      return `field ${operation.position} ${operation.index}`;
    case "blackBox":
      return undefined;
    default:
      return Object.values(operation).join(" ");
  }
}
