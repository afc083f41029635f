/** A fault of the compiler, never of its input. */
export class CompilerBug extends Error {}

export function bug(message: string): never {
  throw new CompilerBug(message);
}

/** An element that must be there. */
export function nth<T>(items: readonly T[], index: number): T {
  return items[index] ?? bug(`no element ${index} among ${items.length}`);
}
