// The array and record types that templates may need, with Clash's conversions `toSLV` and `fromSLV`.
import type { TemplateValue } from "../../netlist/netlist.ts";
import type { Scope } from "../identifiers.ts";
import { fieldName } from "../template/spelling.ts";
import { indent } from "../text.ts";
import { subtype } from "./types.ts";

/** A type mark, and the bodies that turn `value` into bits and `bits` into a value. */
const SCALARS = [
  ["std_logic", "return (0 => value);", "return bits(bits'left);"],
  ["boolean", `if value then return "1"; else return "0"; end if;`, "return bits(bits'left) = '1';"],
  ["unsigned", "return std_logic_vector(value);", "return unsigned(bits);"],
  ["signed", "return std_logic_vector(value);", "return signed(bits);"],
  ["std_logic_vector", "return value;", "return bits;"],
] as const;

export class Composites {
  /** Each after those that it needs. */
  readonly declarations: string[][] = [];
  private readonly marks = new Map<string, string>();
  private names: { readonly toBits: string; readonly fromBits: string } | undefined;

  constructor(private readonly scope: Scope) {}

  /** The names of the two overloaded functions, which are then declared for the plain types. */
  conversions(): { readonly toBits: string; readonly fromBits: string } {
    if (this.names) return this.names;
    this.names = { toBits: this.scope.fresh("toSLV"), fromBits: this.scope.fresh("fromSLV") };
    const { toBits, fromBits } = this.names;
    this.declarations.push(
      SCALARS.flatMap(([mark, to, from]) => [
        `function ${toBits}(value : ${mark}) return std_logic_vector is begin ${to} end;`,
        `function ${fromBits}(bits : std_logic_vector) return ${mark} is begin ${from} end;`,
      ]),
    );
    return this.names;
  }

  /** The value's subtype, which is declared if it is an array or a record. */
  typeOf(value: TemplateValue): string {
    const { element, length = 0, fields } = value;
    if (element) {
      const bits = `${value.width - 1} - i * ${element.width} downto ${value.width - element.width} - i * ${element.width}`;
      const each = (statement: string): string => `for i in value'range loop ${statement} end loop;`;
      const definition = `array (0 to ${length - 1}) of ${this.typeOf(element)}`;
      return this.declare("elements", definition, value.width, [{ part: "value(i)", bits }], each);
    }
    if (!fields) return subtype(value);
    let top = value.width;
    const parts = fields.map(({ width }, index) => {
      top -= width;
      return { part: `value.${fieldName(index)}`, bits: `${top + width - 1} downto ${top}` };
    });
    const members = fields.map((field, index) => `${fieldName(index)} : ${this.typeOf(field)};`);
    return this.declare(
      "fields",
      `record ${members.join(" ")} end record`,
      value.width,
      parts,
      (statement) => statement,
    );
  }

  private declare(
    kind: string,
    definition: string,
    width: number,
    parts: readonly { readonly part: string; readonly bits: string }[],
    each: (statement: string) => string,
  ): string {
    const known = this.marks.get(definition);
    if (known !== undefined) return known;
    const { toBits, fromBits } = this.conversions();
    const mark = this.scope.fresh(`${kind}_type`);
    const flat = `std_logic_vector(${width - 1} downto 0)`;
    this.marks.set(definition, mark);
    this.declarations.push([
      `type ${mark} is ${definition};`,
      `function ${toBits}(value : ${mark}) return std_logic_vector is`,
      `  variable flat : ${flat};`,
      "begin",
      ...indent([...parts.map(({ part, bits }) => each(`flat(${bits}) := ${toBits}(${part});`)), "return flat;"]),
      "end;",
      `function ${fromBits}(bits : std_logic_vector) return ${mark} is`,
      `  constant flat : ${flat} := bits;`,
      `  variable value : ${mark};`,
      "begin",
      ...indent([...parts.map(({ part, bits }) => each(`${part} := ${fromBits}(flat(${bits}));`)), "return value;"]),
      "end;",
    ]);
    return mark;
  }
}
