// Reads primitive declarations, in Clash's JSON or YAML form.
import { FAILSAFE_SCHEMA, load, mergeTag } from "js-yaml";
import { refuse } from "../../support/diagnostic.ts";
import type { Span } from "../../support/span.ts";
import type { Template } from "../netlist.ts";

export interface PrimitiveText {
  readonly format: "json" | "yaml";
  readonly text: string;
}

type Fields = Readonly<Record<string, unknown>>;

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Clash lets a JSON string run over several lines. */
function withEscapedLines(json: string): string {
  return json.replace(/"(?:[^"\\]|\\.)*"/gs, (text) => text.replace(/\r?\n/g, "\\n").replaceAll("\t", "\\t"));
}

function parse({ format, text }: PrimitiveText, span: Span): unknown {
  try {
    return format === "json"
      ? JSON.parse(withEscapedLines(text))
      : load(text, { schema: FAILSAFE_SCHEMA.withTags(mergeTag) });
  } catch (thrown) {
    const reason = thrown instanceof Error ? thrown.message.split("\n")[0] : String(thrown);
    return refuse(span, "bad-primitive", `this primitive is not valid ${format.toUpperCase()}: ${reason}`);
  }
}

/** The declarations by the function that each is for. A template is checked when it is asked for. */
export function readTemplates(source: PrimitiveText, span: Span): Map<string, () => Template> {
  const templates = new Map<string, () => Template>();
  for (const entry of [parse(source, span)].flat()) {
    const [kind, fields] = (isFields(entry) && Object.entries(entry)[0]) || [];
    if (!isFields(fields) || typeof fields.name !== "string") {
      refuse(span, "bad-primitive", "a primitive must be a `BlackBox` with a `name`, a `kind` and a `template`");
    }
    const { name } = fields;
    const fail = (reason: string): never => refuse(span, "bad-primitive", `the primitive \`${name}\` ${reason}`);
    templates.set(name, () =>
      kind === "BlackBox" && fields.format !== "Haskell"
        ? templateOf(fields, span, fail)
        : fail("is not a `BlackBox` with a text template, which is the only supported kind"),
    );
  }
  return templates;
}

function templateOf(fields: Fields, span: Span, fail: (reason: string) => never): Template {
  const text = (from: unknown, key: string): string => {
    const value = isFields(from) ? from[key] : undefined;
    return typeof value === "string" ? value : fail(`lacks the text \`${key}\``);
  };
  const list = (key: string): readonly unknown[] => {
    const value = fields[key] ?? [];
    return Array.isArray(value) ? value : fail(`must have a list as its \`${key}\``);
  };
  const kind = text(fields, "kind");
  if (kind !== "Expression" && kind !== "Declaration") fail("must have the kind `Expression` or `Declaration`");
  const { outputUsage: usage = "Continuous", resultInit: initial = list("resultInits")[0] } = fields;
  if (usage !== "Continuous" && usage !== "Blocking" && usage !== "NonBlocking") {
    fail("must have the `outputUsage` `Continuous`, `Blocking` or `NonBlocking`");
  }
  if (String(fields.multiResult) === "true")
    fail("has `multiResult`, which is not supported: assign a tuple to `~RESULT`");
  return {
    kind: kind === "Expression" ? "expression" : "declaration",
    text: text(fields, "template"),
    drivesVariable: String(fields.outputReg) === "true" || usage !== "Continuous",
    initial: initial === undefined ? undefined : text(initial, "template"),
    warning: typeof fields.warning === "string" ? fields.warning : undefined,
    libraries: list("libraries").map(String),
    imports: list("imports").map(String),
    includes: list("includes").map((include) => ({
      name: text(include, "name"),
      extension: text(include, "extension"),
      text: text(include, "template"),
    })),
    span,
  };
}
