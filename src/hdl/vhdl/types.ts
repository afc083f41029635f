// VHDL's types for bits, and the ways between them.
import type { Net, Port, PortType } from "../../netlist/netlist.ts";
import { type Bits, showBits } from "../../support/bits.ts";
import { nth } from "../../support/invariant.ts";

export const TYPE_MARKS: Readonly<Record<PortType, string>> = {
  bit: "std_logic",
  bool: "boolean",
  unsigned: "unsigned",
  signed: "signed",
  vector: "std_logic_vector",
};

export type VhdlType = Pick<Port, "type" | "width">;

export function isScalar(type: PortType): boolean {
  return type === "bit" || type === "bool";
}

export function subtype({ type, width }: VhdlType): string {
  return isScalar(type) ? TYPE_MARKS[type] : `${TYPE_MARKS[type]}(${width - 1} downto 0)`;
}

/** The type of a signal that no port or template gives another. */
export function plainType(width: number): PortType {
  return width === 1 ? "bit" : "unsigned";
}

export function signalType({ cell, width }: Net): PortType {
  if (cell.kind === "input") return cell.port.type;
  if (cell.kind === "blackBox") return cell.result.type;
  if (cell.kind === "instanceOutput") return nth(cell.instance.component.outputs, cell.index).port.type;
  return plainType(width);
}

/** Takes its type from where it stands. */
export function literal({ type, width }: VhdlType, bits: Bits): string {
  if (type === "bool") return bits.value === 1n ? "true" : "false";
  if (type === "bit") return `'${showBits(bits, 1, "-")}'`;
  if (bits.mask !== 0n || width % 4 !== 0) return `"${showBits(bits, width, "-")}"`;
  return `x"${bits.value
    .toString(16)
    .toUpperCase()
    .padStart(width / 4, "0")}"`;
}

export function stringLiteral(text: string): string {
  const printable = text.replaceAll('"', '""');
  const escaped = printable.replace(/[^ -~]/gu, (character) =>
    Array.from(new TextEncoder().encode(character), (byte) => `" & character'val(${byte}) & "`).join(""),
  );
  return escaped === printable ? `"${printable}"` : `("${escaped}")`;
}
