// Tells the command's loader that this run is not a short one. Until then it keeps one of V8's compilers off.
let listener: (() => void) | undefined;

export function onLongRun(given: () => void): void {
  listener = given;
}

export function noteLongRun(): void {
  listener?.();
  listener = undefined;
}
