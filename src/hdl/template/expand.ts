// Fills in the template of one black box.
import { constantOf, definedValue, isUndefined } from "../../netlist/constants.ts";
import type { BlackBox, Domain, Template, TemplateValue } from "../../netlist/netlist.ts";
import { refuse } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import type { Driven } from "../blocks.ts";
import type { HdlFile } from "../file.ts";
import type { Plan } from "../plan.ts";
import { type Pieces, parseTemplate, type Tag } from "./parse.ts";

/** How one language spells what templates ask for. */
export interface Spelling {
  /** An expression of the value's own type. */
  value(value: TemplateValue): string;
  /** The name of a signal of the value's own type. */
  variable(value: TemplateValue, suggestion: string): string;
  string(text: string): string;
  type(value: TemplateValue): string;
  typeMark(value: TemplateValue): string;
  declaration(name: string, value: TemplateValue): string;
  undefined(value: TemplateValue): string;
  toBits(expression: string, value: TemplateValue): string;
  fromBits(expression: string, value: TemplateValue): string;
}

export interface Expansion {
  readonly template: Template;
  readonly text: string;
  readonly files: readonly HdlFile[];
}

const LANGUAGE_NAMES = { verilog: "Verilog", systemverilog: "SystemVerilog", vhdl: "VHDL" } as const;

export function expandBlackBox(net: Driven<BlackBox>, plan: Plan, spelling: Spelling): Expansion {
  const { name, templates } = net.cell;
  const { language } = plan.interfaces;
  const template =
    templates[language] ??
    refuse(net.span, "missing-primitive", `the primitive \`${name}\` has no template for ${LANGUAGE_NAMES[language]}`, {
      hint: `add an \`InlineYamlPrimitive [${LANGUAGE_NAMES[language]}]\` annotation to it`,
    });
  return new Expander(net, template, plan, spelling).run();
}

class Expander {
  private readonly symbols = new Map<string, string>();
  private readonly variables = new Map<TemplateValue, string>();
  private readonly stems: readonly string[];

  constructor(
    private readonly net: Driven<BlackBox>,
    private readonly template: Template,
    private readonly plan: Plan,
    private readonly spelling: Spelling,
  ) {
    const owner = plan.interfaces.of(plan.component).stem;
    this.stems = template.includes.map(({ name }) => plan.interfaces.freshStem(`${owner}_${name}`));
  }

  run(): Expansion {
    const { template } = this;
    const expand = (text: string): string => {
      const pieces = parseTemplate(text, template.span);
      this.nameSymbols(pieces);
      return this.text(pieces);
    };
    const text = expand(template.text).trimEnd();
    const files = template.includes.map(({ extension, text }, index) => {
      if (!/^\w+(\.\w+)*$/.test(extension)) this.fail(`${JSON.stringify(extension)} is no file extension`);
      return { name: `${nth(this.stems, index)}.${extension}`, text: expand(text) };
    });
    return { template, text, files };
  }

  /** A symbol may be used ahead of the `~GENSYM` that names it. */
  private nameSymbols(pieces: Pieces): void {
    for (const piece of pieces) {
      if (typeof piece === "string") continue;
      if (piece.name === "IF") this.nameSymbols(this.holds(piece.condition) ? piece.whenTrue : piece.whenFalse);
      else if (piece.name === "GENSYM") this.tag(piece);
      else for (const arg of piece.args) this.nameSymbols(arg);
    }
  }

  private text(pieces: Pieces): string {
    const texts = pieces.map((piece) => {
      if (typeof piece === "string") return piece;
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

  private tag(tag: Tag): string {
    const { spelling, plan, net } = this;
    const [first = [], second = []] = tag.args;
    const { result } = net.cell;
    switch (tag.name) {
      case "RESULT":
        return plan.nameOf(net);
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
      case "DEVNULL":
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
      case "OTHERSYN":
        return true;
      case "VIVADO":
        return false;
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
