// Finds the templates of a black box, and describes its arguments to them.
import VERILOG_PRIMITIVES from "../../../primitives/verilog.yaml?raw" with { type: "text" };
import VHDL_PRIMITIVES from "../../../primitives/vhdl.yaml?raw" with { type: "text" };
import { TypeName } from "../../core/builtin-names.ts";
import { itemsOf, partsOf, textOf } from "../../core/datum.ts";
import type { GroundType } from "../../core/ground-types.ts";
import {
  type BlackBoxArgument,
  type Datum,
  type Operation,
  type Shape,
  type Wire,
  withoutSignal,
} from "../../core/normal-form.ts";
import { type Report, refuse, warningAt } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import { ownName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import {
  type Attribute,
  type BlackBox,
  type Component,
  type Domain,
  LANGUAGES,
  type Language,
  type Template,
  type TemplateValue,
} from "../netlist.ts";
import { membersOf, portTypeOf } from "./layout.ts";
import type { Operand } from "./primitives.ts";
import { type PrimitiveText, readTemplates } from "./templates.ts";

type Call = Extract<Operation, { readonly tag: "blackBox" }>;

/** The primitive files in a folder that is named relative to the design. */
export type ReadPrimitives = (folder: string) => readonly PrimitiveText[];

function describe(shape: Shape): TemplateValue {
  const bare = withoutSignal(shape);
  const whole = { type: portTypeOf(shape), width: shape.width };
  if (bare.tag === "vector") return { ...whole, length: bare.length, element: describe(bare.element) };
  const fields = membersOf(bare)?.flatMap((field) => (field.shape.width > 0 ? describe(field.shape) : [])) ?? [];
  return fields.length > 1 ? { ...whole, fields } : { ...fields[0], ...whole };
}

/** The positions of the arguments that name files for these templates. */
function fileArguments(templates: BlackBox["templates"]): number[] {
  const texts = Object.values(templates).flatMap(({ text, includes }) => [text, ...includes.map((file) => file.text)]);
  return Array.from(texts.join().matchAll(/~FILE\[\s*~LIT\[(\d+)\]/g), (match) => Number(match[1]));
}

export interface BlackBoxContext {
  readonly domains: readonly Domain[];
  /** The design's components so far. */
  readonly below: readonly { readonly component: Component }[];
  readonly readPrimitives: ReadPrimitives;
  readonly readFile: (path: string) => string | undefined;
  readonly report: Report;
}

const BUS_DRIVER = "Clash.Signal.BiSignal.writeToBiSignal#";

/** The compiler wraps an annotated signal in this call, once for each attribute: name, kind, value, signal. */
const ATTRIBUTE_CALL = "Clash.Annotations.SynthesisAttributes.attribute#";

export function attributeOf(call: Call): Attribute | undefined {
  if (call.name !== ATTRIBUTE_CALL) return undefined;
  const [name = "", kind, text = ""] = call.arguments.map(({ datum }) => textOf(datum));
  if (kind === "flag") return { name, value: undefined };
  return { name, value: kind === "integer" ? BigInt(text) : kind === "bool" ? text === "true" : text };
}

export class BlackBoxes {
  private readonly templates = new Map<string, BlackBox["templates"]>();

  constructor(private readonly context: BlackBoxContext) {}

  domainOf({ type }: Shape, span: Span): Domain {
    return this.domainIn(type) ?? refuse(span, "unknown-domain", "this clock's domain has no `KnownDomain` instance");
  }

  lower(wire: Wire, call: Call, operandAt: (position: number) => Operand): BlackBox {
    const templates = this.templates.get(call.name) ?? this.find(call, wire.span);
    this.templates.set(call.name, templates);
    const files = fileArguments(templates);
    const args = call.arguments.map((argument, position) => {
      const value = this.argument(argument, operandAt);
      const path = files.includes(position) ? value.literal : undefined;
      return typeof path === "string" ? { ...value, contents: this.context.readFile(path) } : value;
    });
    const drivesArgument = call.name === BUS_DRIVER;
    return { kind: "blackBox", name: call.name, templates, args, result: describe(wire.shape), drivesArgument };
  }

  private domainIn(type: GroundType): Domain | undefined {
    const symbol = type.args.find((arg) => arg.tag === "symbol");
    return this.context.domains.find(({ name }) => name === symbol?.name);
  }

  private argument(
    { type, operand, datum, component }: BlackBoxArgument,
    operandAt: (position: number) => Operand,
  ): TemplateValue {
    const isEmptyText = Array.isArray(datum) && datum.length === 0 && !type.is(TypeName.vec);
    const literal = typeof datum === "bigint" || typeof datum === "string" ? datum : isEmptyText ? "" : undefined;
    const known = { literal, domain: this.domainIn(type) };
    if (component !== undefined)
      return { type: "vector", width: 0, component: nth(this.context.below, component).component };
    if (operand === undefined) return { type: "vector", width: 0, ...known };
    const { net, shape } = operandAt(operand);
    const reset = type.is(TypeName.reset) ? ({ type: "bit" } as const) : {};
    return { ...describe(shape), ...reset, ...known, net: net.width > 0 ? net : undefined };
  }

  /** An annotation's own text wins over the files beside the design, and those over the library's. */
  private find({ name, annotations }: Call, use: Span): BlackBox["templates"] {
    const found: Partial<Record<Language, Template>> = {};
    const offer = (languages: readonly Language[], sources: readonly PrimitiveText[], span: Span): void => {
      const template = sources.flatMap((source) => readTemplates(source, span).get(name)?.() ?? [])[0];
      if (template) for (const language of languages) found[language] ??= template;
    };
    for (const { value, span } of annotations) {
      const { variant: form, fields } = partsOf(value);
      const [first, second] = fields;
      const wanted = itemsOf(first).map((language) => partsOf(language).variant.toLowerCase());
      const languages = LANGUAGES.filter((language) => wanted.includes(language));
      if (form === "InlinePrimitive") offer(languages, [{ format: "json", text: textOf(second) }], span);
      if (form === "InlineYamlPrimitive") offer(languages, [{ format: "yaml", text: textOf(second) }], span);
      if (form === "Primitive") offer(languages, this.context.readPrimitives(textOf(second)), span);
      if (form === "HasBlackBox") this.warn(name, itemsOf(first), use);
      if (form === "DontTranslate") {
        refuse(use, "not-synthesizable", `\`${ownName(name)}\` must not be turned into hardware`, {
          related: [{ span, label: "it is marked `dontTranslate` here" }],
        });
      }
    }
    const span = annotations[0]?.span ?? use;
    const isComplete = (): boolean => LANGUAGES.every((language) => found[language]);
    if (!isComplete()) offer(LANGUAGES, this.context.readPrimitives("."), span);
    if (name.startsWith("Clash.")) {
      offer(["verilog", "systemverilog"], [{ format: "yaml", text: VERILOG_PRIMITIVES }], span);
      offer(["vhdl"], [{ format: "yaml", text: VHDL_PRIMITIVES }], span);
    }
    for (const warning of new Set(Object.values(found).flatMap((template) => template.warning ?? []))) {
      this.context.report(warningAt(use, "primitive-warning", `\`${ownName(name)}\`: ${warning}`));
    }
    if (Object.keys(found).length > 0) return found;
    return refuse(use, "missing-primitive", `\`${ownName(name)}\` is a primitive, but no template has its name`, {
      related: [{ span, label: "this makes it a primitive" }],
      hint: `the \`name\` in its template must be \`${name}\``,
    });
  }

  private warn(name: string, warnings: readonly Datum[], use: Span): void {
    for (const { variant, fields } of warnings.map(partsOf)) {
      if (variant === "WarnAlways")
        this.context.report(warningAt(use, "primitive-warning", `\`${ownName(name)}\`: ${textOf(fields[0])}`));
    }
  }
}
