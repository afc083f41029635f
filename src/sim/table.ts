import type { Port } from "../netlist/netlist.ts";
import { nth } from "../support/invariant.ts";

const MAX_BINARY_WIDTH = 8;

/** `bits` is as Verilog prints it. Where only some are undefined, they are shown one by one. */
export function showValue({ type, width, constructors }: Port, bits: string): string {
  if (/^[xz]+$/.test(bits)) return bits.charAt(0);
  if (/[xz]/.test(bits)) return `0b${bits}`;
  const value = BigInt(`0b${bits}`);
  const name = constructors?.[Number(value)];
  if (name !== undefined) return name;
  if (type === "signed") return String(BigInt.asIntN(width, value));
  if (type !== "vector" || width === 1) return String(value);
  return width <= MAX_BINARY_WIDTH ? `0b${bits}` : `0x${value.toString(16).padStart(Math.ceil(width / 4), "0")}`;
}

export interface Column {
  readonly heading: string;
  readonly cells: readonly string[];
}

/** Groups of columns, a bar between them. Empty groups are left out. */
export function formatTable(groups: readonly (readonly Column[])[]): string {
  const padded = groups
    .filter((group) => group.length > 0)
    .map((group) =>
      group.map(({ heading, cells }) => {
        const width = cells.reduce((most, cell) => Math.max(most, cell.length), heading.length);
        return [heading, "-".repeat(width), ...cells].map((text) => text.padStart(width));
      }),
    );
  const lines = nth(nth(padded, 0), 0).map((_, row) =>
    padded.map((group) => group.map((column) => nth(column, row)).join("  ")).join(" | "),
  );
  return `${lines.join("\n")}\n`;
}
