// The classes of characters, and the scanning of runs of them.

export type CharacterClass = "small" | "large" | "digit" | "mark" | "symbol" | "space" | "other";

function classifyAscii(character: string): CharacterClass {
  if ((character >= "a" && character <= "z") || character === "_") return "small";
  if (character >= "A" && character <= "Z") return "large";
  if (character >= "0" && character <= "9") return "digit";
  if (character === "'") return "mark";
  if ("!#$%&*+./<=>?@\\^|-~:".includes(character)) return "symbol";
  return " \t\n\r\f\v".includes(character) ? "space" : "other";
}

const ASCII: readonly CharacterClass[] = Array.from({ length: 128 }, (_, code) =>
  classifyAscii(String.fromCharCode(code)),
);

function classifyUnicode(character: string): CharacterClass {
  if (/[\p{Lu}\p{Lt}]/u.test(character)) return "large";
  if (/[\p{Ll}\p{Lo}]/u.test(character)) return "small";
  if (/[\p{Lm}\p{Mn}\p{Nd}\p{No}]/u.test(character)) return "mark";
  if (/[\p{S}\p{Pc}\p{Pd}\p{Po}]/u.test(character)) return "symbol";
  return /\p{Zs}/u.test(character) ? "space" : "other";
}

/** Both halves of a surrogate pair have the class of their character. A "mark" continues a name but starts none. */
export function classAt(text: string, offset: number): CharacterClass {
  const code = text.charCodeAt(offset);
  if (code < 128) return ASCII[code] ?? "other";
  const point = text.codePointAt(code >= 0xdc00 && code <= 0xdfff ? offset - 1 : offset);
  return point === undefined ? "other" : classifyUnicode(String.fromCodePoint(point));
}

export function continuesName(text: string, offset: number): boolean {
  const found = classAt(text, offset);
  return found === "small" || found === "large" || found === "digit" || found === "mark";
}

export function endOfName(text: string, start: number): number {
  let end = start;
  while (continuesName(text, end)) end++;
  return end;
}

export function endOfSymbol(text: string, start: number): number {
  let end = start;
  while (classAt(text, end) === "symbol") end++;
  return end;
}

export function endOfLine(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

/** `-->` is an operator, and `---` starts a comment. */
export function startsLineComment(text: string, start: number): boolean {
  let end = start;
  while (text[end] === "-") end++;
  return end - start >= 2 && classAt(text, end) !== "symbol";
}

/** The end of the nested comment that opens at `start`, or nothing if it never closes. */
export function endOfComment(text: string, start: number): number | undefined {
  const delimiter = /\{-|-\}/g;
  delimiter.lastIndex = start;
  let depth = 0;
  for (let found = delimiter.exec(text); found; found = delimiter.exec(text)) {
    depth += found[0] === "{-" ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return undefined;
}

/** Matches a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
