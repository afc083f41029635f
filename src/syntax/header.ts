// The pragmas before `module`, which decide how the rest of the file is read.
import { classAt, endOfComment, endOfLine, startsLineComment } from "./characters.ts";
import type { ExtensionFlag } from "./extensions.ts";
import { Locator, type Source } from "./source.ts";

export interface Header {
  readonly flags: readonly ExtensionFlag[];
  /** The words of `OPTIONS_GHC` pragmas that are neither extensions nor macros. */
  readonly options: readonly ExtensionFlag[];
  /** From `-DNAME=VALUE` in an `OPTIONS_GHC` pragma. */
  readonly macros: ReadonlyMap<string, string>;
}

export function readHeader(source: Source): Header {
  const { text } = source;
  const locator = new Locator(source);
  const flags: ExtensionFlag[] = [];
  const options: ExtensionFlag[] = [];
  const macros = new Map<string, string>();

  function readPragma(start: number, end: number): void {
    const [opening = "", name = ""] = /^\{-#\s*(\w+)/.exec(text.slice(start, end)) ?? [];
    const isLanguage = name.toUpperCase() === "LANGUAGE";
    if (!isLanguage && !/^OPTIONS(?:_GHC)?$/i.test(name)) return;
    const bodyStart = start + opening.length;
    const pieces = isLanguage ? /--.*|\{-[\s\S]*?-\}|([^\s,]+)/g : /(\S+)/g;
    for (const { 1: word, index } of text.slice(bodyStart, end - "#-}".length).matchAll(pieces)) {
      if (!word) continue;
      const span = locator.span(bodyStart + index, bodyStart + index + word.length);
      const [, macro, value = "1"] = /^-D([^=]+)(?:=(.*))?/.exec(word) ?? [];
      if (isLanguage) flags.push({ flag: word, span });
      else if (word.startsWith("-X")) flags.push({ flag: word.slice(2), span });
      else if (word === "-cpp") flags.push({ flag: "CPP", span });
      else if (macro) macros.set(macro, value);
      else options.push({ flag: word, span });
    }
  }

  let offset = 0;
  while (offset < text.length) {
    if (classAt(text, offset) === "space") {
      offset++;
    } else if (startsLineComment(text, offset) || text[offset] === "#") {
      offset = endOfLine(text, offset);
    } else {
      const end = text.startsWith("{-", offset) ? endOfComment(text, offset) : undefined;
      if (end === undefined) break;
      readPragma(offset, end);
      offset = end;
    }
  }
  return { flags, options, macros };
}
