import { errorAt, type Report } from "../support/diagnostic.ts";
import { lineSpan } from "./source.ts";

/** Keeps the code of a literate file, in either style, at its own lines and columns. */
export function removeProse(text: string, file: string, report: Report): string {
  const lines = text.split("\n");
  let opened: number | undefined;
  const code = lines.map((line, index) => {
    if (opened !== undefined) {
      if (!line.startsWith("\\end{code}")) return line;
      opened = undefined;
    } else if (line.trim() === "\\begin{code}") {
      opened = index;
    } else if (line.startsWith(">")) {
      return ` ${line.slice(1)}`;
    } else if (/^#\s*(?:if|ifdef|ifndef|elif|else|endif|define|undef|include|error)\b/.test(line)) {
      return line;
    } else if (/^\s*[^\s#]/.test(line) && [index - 1, index + 1].some((other) => lines[other]?.startsWith(">"))) {
      const span = lineSpan({ file, line: index + 1 }, line);
      const hint = "start the line with `>` if it is code, or leave an empty line between the two";
      report(errorAt(span, "syntax", "this line of prose touches a line of code", { hint }));
    }
    return "";
  });
  if (opened !== undefined) {
    const span = lineSpan({ file, line: opened + 1 }, "\\begin{code}");
    report(errorAt(span, "syntax", "this block of code has no `\\end{code}`"));
  }
  return code.join("\n");
}
