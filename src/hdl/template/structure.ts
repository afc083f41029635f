// Tells the templates that need Clash's arrays and records from those that see a composite value as its flat bits.
import type { BlackBox, Language, Template, TemplateValue } from "../../netlist/netlist.ts";

/** Each has a group for its number. */
const SYMBOL = String.raw`~(?:GENSYM\[[^\]]*\]|SYM)\[(?<symbol>\d+)\]`;
const TYPE = String.raw`~TYPM?(?:O|\[(?<position>\d+)\])`;

const DECLARATIONS = [
  String.raw`${SYMBOL}\s*:\s*${TYPE}`,
  String.raw`${TYPE}\s+${SYMBOL}`,
  String.raw`~SIGDO?\[${SYMBOL}\](?:\[(?<position>\d+)\])?`,
].map((pattern) => new RegExp(pattern, "g"));

const MENTION = new RegExp(String.raw`~RESULT|~(?:ARG|VAR\[[^\]]*\])\[(?<position>\d+)\]|${SYMBOL}`, "g");

/** The text within the bracket that `text` starts with, without that of the brackets inside it. */
function outermost(text: string): string {
  let [depth, kept] = [0, ""];
  for (const character of text) {
    if (character === "(" || character === "[") depth++;
    else if (character === ")" || character === "]") depth--;
    else if (depth === 1) kept += character;
    if (depth === 0) break;
  }
  return kept;
}

/** Whether this text, which follows a value, means something only if the value has parts. */
function takesApart({ element, fields }: TemplateValue, after: string, language: Language): boolean {
  if (language !== "vhdl") return element !== undefined && after.startsWith("[") && !outermost(after).includes(":");
  if (fields && /^\.[A-Za-z~]/.test(after)) return true;
  if (element && /^'[a-z]{2}/i.test(after)) return true;
  if (element && after.startsWith("(")) return !/\bdownto\b/i.test(outermost(after));
  const assigned = /^\s*[<:]=\s*(\(.*)/s.exec(after)?.[1] ?? "";
  const isFilledWithBits = /^\(\s*others\s*=>\s*'/i.test(assigned);
  return (element ?? fields) !== undefined && /,|=>/.test(outermost(assigned)) && !isFilledWithBits;
}

/** Whether the template builds or takes apart a vector, tuple or record in a way that its flat bits do not allow. */
export function needsStructure({ args, result }: BlackBox, template: Template, language: Language): boolean {
  if (language === "verilog" || ![result, ...args].some(({ element, fields }) => element ?? fields)) return false;
  const text = template.kind === "expression" ? `~RESULT <= ${template.text}` : template.text;
  const valueAt = (position: string | undefined): TemplateValue | undefined =>
    position === undefined ? result : args[Number(position)];
  const declared = DECLARATIONS.flatMap((pattern) => Array.from(text.matchAll(pattern), ({ groups }) => groups));
  const symbols = new Map(declared.map((groups) => [groups?.symbol, valueAt(groups?.position)]));
  return Array.from(text.matchAll(MENTION)).some(({ 0: mention, index, groups }) => {
    const value = groups?.symbol === undefined ? valueAt(groups?.position) : symbols.get(groups.symbol);
    return value !== undefined && takesApart(value, text.slice(index + mention.length), language);
  });
}
