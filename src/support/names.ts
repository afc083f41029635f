/**
 * A top-level entity: its defining module, a dot, and its own name, as in `Data.Maybe.fromMaybe` or `GHC.Base..`.
 * Types and values are separate name spaces. The own name of what the compiler generates starts with `$` and a letter.
 */
export type GlobalName = string;

/** To build a pattern with Unicode classes takes a millisecond, which few texts need. */
export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

function modulePrefix(name: GlobalName): RegExp {
  return isAscii(name) ? /^(?:[A-Z][\w']*\.(?=.))+/ : /^(?:\p{Lu}[\p{L}\p{N}_']*\.(?=.))+/u;
}

export function globalName(module: string, own: string): GlobalName {
  return `${module}.${own}`;
}

export function moduleOf(name: GlobalName): string {
  return modulePrefix(name).exec(name)?.[0].slice(0, -1) ?? "";
}

export function ownName(name: GlobalName): string {
  return name.replace(modulePrefix(name), "");
}

export function isOperator(own: string): boolean {
  return !(isAscii(own) ? /^[A-Za-z_([]/ : /^[\p{L}_([]/u).test(own);
}

/** Numbers the variables of one compilation. It starts above every number that the library image uses. */
export class IdSupply {
  constructor(public last = 0) {}

  next(): number {
    return ++this.last;
  }
}
