// Fills in the template of one black box.
import { constantOf, definedValue, isUndefined } from "../../netlist/constants.ts";
import type { BlackBox, Domain, Template, TemplateValue } from "../../netlist/netlist.ts";
import { refuse } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import type { Driven } from "../blocks.ts";
import type { HdlFile } from "../file.ts";
import { portsOf } from "../interfaces.ts";
import type { Plan } from "../plan.ts";
import { type Instantiation, type Pieces, parseTemplate, type Tag, type Terminal } from "./parse.ts";
import { type Connected, fieldName, type Spelling, type SpellingFor } from "./spelling.ts";
import { needsStructure } from "./structure.ts";

export interface Expansion {
  /** What the template needs ahead of it, and then its own text. */
  readonly statements: readonly string[];
  /** For VHDL's `library` and `use` clauses. */
  readonly libraries: readonly string[];
  readonly imports: readonly string[];
  readonly files: readonly HdlFile[];
}

const LANGUAGE_NAMES = { verilog: "Verilog", systemverilog: "SystemVerilog", vhdl: "VHDL" } as const;

export function expandBlackBox(net: Driven<BlackBox>, plan: Plan, spellingFor: SpellingFor): Expansion {
  const { name, templates } = net.cell;
  const { language } = plan.interfaces;
  const template =
    templates[language] ??
    refuse(net.span, "missing-primitive", `the primitive \`${name}\` has no template for ${LANGUAGE_NAMES[language]}`, {
      hint: `add an \`InlineYamlPrimitive [${LANGUAGE_NAMES[language]}]\` annotation to it`,
    });
  const spelling = spellingFor(net, template, needsStructure(net.cell, template, language));
  return new Expander(net, template, plan, spelling).run();
}

class Expander {
  private readonly symbols = new Map<string, string>();
  private readonly variables = new Map<TemplateValue, string>();
  private readonly stems: readonly string[];
  private readonly files = new Map<string, string>();
  private result: string;

  constructor(
    private readonly net: Driven<BlackBox>,
    private readonly template: Template,
    private readonly plan: Plan,
    private readonly spelling: Spelling,
  ) {
    const owner = plan.interfaces.of(plan.component).stem;
    this.stems = template.includes.map(({ name }) => plan.interfaces.freshStem(`${owner}_${name}`));
    this.result = plan.signal(net) ?? "";
  }

  run(): Expansion {
    const { template } = this;
    const expand = (text: string): string => {
      const pieces = parseTemplate(text, template.span);
      this.nameSymbols(pieces);
      return this.text(pieces);
    };
    if (this.net.width > 0) this.result = this.spelling.result(expand(template.initial ?? "").trim());
    const text = expand(template.text).trimEnd();
    const own = template.kind === "expression" ? this.spelling.assignment(this.result, text) : text;
    for (const [index, { extension, text }] of template.includes.entries()) {
      if (!/^\w+(\.\w+)*$/.test(extension)) this.fail(`${JSON.stringify(extension)} is no file extension`);
      this.files.set(`${nth(this.stems, index)}.${extension}`, expand(text));
    }
    return {
      libraries: template.libraries.map(expand),
      imports: template.imports.map(expand),
      statements: [...this.spelling.preamble, own],
      files: Array.from(this.files, ([name, text]) => ({ name, text })),
    };
  }

  /** A symbol may be used ahead of the `~GENSYM` that names it. */
  private nameSymbols(pieces: Pieces): void {
    for (const piece of pieces) {
      if (typeof piece === "string") continue;
      if (piece.name === "IF") this.nameSymbols(this.holds(piece.condition) ? piece.whenTrue : piece.whenFalse);
      else if (piece.name === "GENSYM") this.tag(piece);
      else if (piece.name !== "INST") for (const arg of piece.args) this.nameSymbols(arg);
    }
  }

  private text(pieces: Pieces): string {
    const texts = pieces.map((piece) => {
      if (typeof piece === "string") return piece;
      if (piece.name === "INST") return this.instance(piece);
      return piece.name === "IF"
        ? this.text(this.holds(piece.condition) ? piece.whenTrue : piece.whenFalse)
        : this.tag(piece);
    });
    return texts.join("");
  }

  private holds(condition: Pieces): boolean {
    const [first] = condition.filter((piece) => typeof piece !== "string");
    const isValue = first?.name === "LIT" || first?.name === "ARG" || first?.name === "CONST";
    const { net, literal } = isValue ? this.argument(nth(first.args, 0)) : {};
    const known = (net && definedValue(net)) ?? literal;
    if (typeof known === "bigint") return known !== 0n;
    return this.number(condition) !== 0n;
  }

  private number(pieces: Pieces): bigint {
    const text = this.text(pieces).trim();
    return /^-?\d+$/.test(text) ? BigInt(text) : this.fail(`a number is needed where it has \`${text}\``);
  }

  private argument(position: Pieces): TemplateValue {
    const { args } = this.net.cell;
    const index = Number(this.number(position));
    return args[index] ?? this.fail(`it asks for argument ${index}, but there are only ${args.length}, counted from 0`);
  }

  private type(pieces: Pieces): TemplateValue {
    const [tag] = pieces.filter((piece) => typeof piece !== "string");
    if (tag?.name === "TYPO") return this.net.cell.result;
    if (tag?.name === "TYP") return this.argument(nth(tag.args, 0));
    const element = tag?.name === "TYPEL" ? this.type(nth(tag.args, 0)).element : undefined;
    return element ?? this.fail("a type is needed: `~TYPO`, `~TYP[n]`, or `~TYPEL[..]` of a vector");
  }

  private domain(position: Pieces): Domain {
    return this.argument(position).domain ?? this.fail(`argument ${this.text(position)} has no clock domain`);
  }

  private value(position: Pieces): string {
    const value = this.argument(position);
    if (value.net) return this.spelling.value(value);
    return this.literal(position);
  }

  private literal(position: Pieces): string {
    const value = this.argument(position);
    const { literal, net } = value;
    if (typeof literal === "string") return this.spelling.string(literal);
    if (literal !== undefined) return String(literal);
    if (net && constantOf(net)) return this.spelling.value(value);
    return this.fail(`argument ${this.text(position)} is not known at compile time`);
  }

  private variable(suggestion: Pieces, position: Pieces): string {
    const value = this.argument(position);
    if (!value.net) return this.literal(position);
    const name = this.variables.get(value) ?? this.spelling.variable(value, this.text(suggestion));
    this.variables.set(value, name);
    return name;
  }

  private symbol(position: Pieces, suggestion: Pieces): string {
    const key = this.text(position);
    const name = this.symbols.get(key) ?? this.plan.scope.fresh(this.text(suggestion), "symbol");
    this.symbols.set(key, name);
    return name;
  }

  private instance({ argument, output, inputs }: Instantiation): string {
    const position = this.text(argument).trim();
    const component = this.argument(argument).component ?? this.fail(`argument ${position} is no function`);
    const connected = ({ signal, type }: Terminal): Connected => ({ signal: this.text(signal), type: this.type(type) });
    const terminals = [...inputs, output].map(connected).filter(({ type }) => type.width > 0);
    const widths = (all: readonly { readonly width: number }[]): string => all.map(({ width }) => width).join(", ");
    const [has, given] = [widths(portsOf(component)), widths(terminals.map(({ type }) => type))];
    if (has !== given)
      this.fail(`the function in argument ${position} has ports of ${has} bits, but \`~INST\` gives ${given}`);
    return this.spelling.instance(component, terminals);
  }

  /** Copies the file that an argument names to the design's folder, and gives the copy's name as a string. */
  private copiedFile(hole: Pieces): string {
    const [tag] = hole.filter((piece) => typeof piece !== "string");
    const { literal, contents } = tag?.name === "LIT" ? this.argument(nth(tag.args, 0)) : {};
    if (typeof literal !== "string") this.fail("`~FILE` needs the `~LIT[n]` of a path that is known at compile time");
    const text = contents ?? refuse(this.net.span, "missing-file", `cannot read the file ${JSON.stringify(literal)}`);
    const name = this.plan.interfaces.copyName(literal, text);
    this.files.set(name, text);
    return this.spelling.string(name);
  }

  private writeFile(nameHole: Pieces, text: Pieces): void {
    const name = this.text(nameHole).trim();
    const { interfaces } = this.plan;
    const stems = interfaces.written.map((component) => interfaces.of(component).stem.toLowerCase());
    const isOurs = stems.includes(name.toLowerCase().replace(/\.(s?v|vhdl|sdc)$/, "")) || /^clash-manifest/i.test(name);
    if (isOurs || !/^\w[\w.-]*$/.test(name))
      this.fail(`\`~TEMPLATE\` cannot write a file called ${JSON.stringify(name)}`);
    this.files.set(name, this.text(text));
  }

  /** Writes the files that the pieces ask for, without looking at the rest. */
  private writeFiles(pieces: Pieces): void {
    for (const piece of pieces) {
      if (typeof piece === "string") continue;
      if (piece.name === "FILE" || piece.name === "TEMPLATE") this.tag(piece);
      if (piece.name === "IF") this.writeFiles(this.holds(piece.condition) ? piece.whenTrue : piece.whenFalse);
    }
  }

  private selector(type: Pieces, position: Pieces): string {
    const index = Number(this.number(position));
    const isField = this.plan.interfaces.language === "vhdl" && this.type(type).fields?.[index] !== undefined;
    return isField
      ? fieldName(index)
      : this.fail(`\`~SEL\` needs VHDL, and a tuple or record that has a field ${index}`);
  }

  private tag(tag: Tag): string {
    const { spelling, plan, net } = this;
    const [first = [], second = []] = tag.args;
    const { result } = net.cell;
    switch (tag.name) {
      case "RESULT":
        return this.result;
      case "ARG":
      case "CONST":
        return this.value(first);
      case "LIT":
        return this.literal(first);
      case "NAME":
        return this.name(first);
      case "VAR":
        return this.variable(first, second);
      case "SYM":
        return this.symbol(first, []);
      case "GENSYM":
        return this.symbol(second, first);
      case "TYP":
      case "TYPO":
      case "TYPEL":
        return spelling.type(this.type([tag]));
      case "TYPM":
        return spelling.typeMark(this.argument(first));
      case "TYPMO":
        return spelling.typeMark(result);
      case "ERROR":
        return spelling.undefined(this.argument(first));
      case "ERRORO":
        return spelling.undefined(result);
      case "SIGD":
        return spelling.declaration(this.text(first), this.argument(second));
      case "SIGDO":
        return spelling.declaration(this.text(first), result);
      case "TOBV":
        return spelling.toBits(this.text(first), this.type(second));
      case "FROMBV":
        return spelling.fromBits(this.text(first), this.type(second));
      case "COMPNAME":
        return plan.interfaces.of(plan.component).name;
      case "CTXNAME":
        return net.name ?? plan.component.name;
      case "INCLUDENAME":
        return this.stems[Number(this.number(first))] ?? this.fail(`it has no include ${this.text(first)}`);
      case "TAG":
        return this.domain(first).name;
      case "GENERATE":
      case "ENDGENERATE":
        return plan.interfaces.language === "vhdl" ? "" : tag.name.toLowerCase();
      case "REPEAT":
        return this.text(first).repeat(Math.max(Number(this.number(second)), 0));
      case "VARS": {
        const value = this.argument(first);
        return value.net && !constantOf(value.net) ? `,${this.variable(["sensed"], first)}` : "";
      }
      case "SEL":
        return this.selector(first, second);
      case "INDEXTYPE":
        return spelling.type({ type: "unsigned", width: Math.max(bitsToCount(this.number(first)), 1) });
      // An instance drives its output as a continuous assignment does.
      case "OUTPUTUSAGE":
      case "OUTPUTWIREREG":
        return plan.interfaces.language === "verilog" ? "wire" : "";
      case "FILE":
        return this.copiedFile(first);
      case "TEMPLATE":
        this.writeFile(first, second);
        return "";
      case "DEVNULL":
        this.writeFiles(first);
        return "";
      default:
        return String(BigInt(this.measure(tag.name, first, second)));
    }
  }

  /** Text from the design goes in unquoted, so it must be no more than a name. */
  private name(position: Pieces): string {
    const { literal } = this.argument(position);
    if (literal !== undefined && /^[\w$.-]*$/.test(String(literal))) return String(literal);
    return this.fail(
      `\`~NAME\` needs argument ${this.text(position)} to be a known name of letters, digits and underscores`,
    );
  }

  private measure(name: Tag["name"], first: Pieces, second: Pieces): bigint | number | boolean {
    const length = (): number => this.type(first).length ?? this.fail(`\`~${name}\` needs a vector`);
    switch (name) {
      case "SIZE":
        return this.type(first).width;
      case "LENGTH":
        return length();
      case "DEPTH":
        return bitsToCount(BigInt(length()));
      case "MAXINDEX":
        return length() - 1;
      case "PERIOD":
        return this.domain(first).period;
      case "LONGESTPERIOD":
        return longestPeriod(this.plan.interfaces.design.domains);
      case "ACTIVEEDGE":
        return this.domain(second).edge === this.text(first).toLowerCase();
      case "ISSYNC":
        return !this.domain(first).asynchronousReset;
      case "ISINITDEFINED":
        return this.domain(first).definedAtPowerUp;
      case "ISACTIVEHIGH":
        return this.domain(first).resetActiveHigh;
      case "AND":
        return first.every((piece) => typeof piece === "string" || this.holds([piece]));
      case "CMPLE":
        return this.number(first) <= this.number(second);
      case "STRCMP":
        return this.argument(second).literal === this.text(first);
      case "IW64":
        return true;
      case "OTHERSYN":
      case "VIVADO":
        return (name === "VIVADO") === (this.plan.interfaces.design.options?.vivado === true);
      default:
        return describes(name, this.argument(first));
    }
  }

  private fail(reason: string): never {
    return refuse(
      this.template.span,
      "bad-primitive",
      `the template of \`${this.net.cell.name}\` is wrong: ${reason}`,
      {
        related: [{ span: this.net.span, label: "it is used here" }],
      },
    );
  }
}

function bitsToCount(values: bigint): number {
  return values <= 1n ? 0 : (values - 1n).toString(2).length;
}

function describes(question: Tag["name"], { net, literal, type }: TemplateValue): boolean {
  const isLiteral = net ? constantOf(net) !== undefined : literal !== undefined;
  if (question === "ISLIT" || question === "ISVAR") return isLiteral === (question === "ISLIT");
  if (question === "ISSCALAR") return type === "bit" || type === "bool";
  if (question === "ISUNDEFINED") return net !== undefined && isUndefined(net);
  return net !== undefined && definedValue(net) !== 1n;
}

/** When every generated clock has its first active edge, in picoseconds. */
export function longestPeriod(domains: readonly Domain[]): bigint {
  return domains.reduce((longest, { period }) => (period > longest ? period : longest), 10_000n);
}
