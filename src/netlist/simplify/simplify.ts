// Local rewrites. Each keeps every defined bit of its cell, and may give any value to an undefined one.
import { UNDEFINED_BITS } from "../../support/bits.ts";
import { widthOf } from "../cells.ts";
import { constantOf } from "../constants.ts";
import type { Gates } from "../gates.ts";
import type { Logic, Net } from "../netlist.ts";
import { simplifyArithmetic, simplifyDivide, simplifyEqual, simplifyLess } from "./arithmetic.ts";
import { simplifyBitwise, simplifyNot, simplifyReduce } from "./bitwise.ts";
import { simplifyCase, simplifyMux } from "./choice.ts";
import { evaluate } from "./evaluate.ts";
import { simplifyConcat, simplifyPick, simplifyShift, simplifySignExtend, simplifySlice } from "./wiring.ts";

/** A simpler net with the cell's value, or nothing if the cell is to be built as it is. */
export function simplify(cell: Logic, operands: readonly Net[], gates: Gates): Net | undefined {
  const { kind } = cell;
  // A choice among constants keeps the name of the one it chooses.
  if (kind !== "concat" && kind !== "constant" && kind !== "mux" && kind !== "case" && operands.every(constantOf)) {
    const bits = evaluate(cell, (net) => constantOf(net) ?? UNDEFINED_BITS);
    return gates.bits(widthOf(cell), bits);
  }
  switch (kind) {
    case "constant":
      return undefined;
    case "concat":
      return simplifyConcat(cell, gates);
    case "slice":
      return simplifySlice(cell, gates);
    case "pick":
      return simplifyPick(cell, gates);
    case "signExtend":
      return simplifySignExtend(cell, gates);
    case "shift":
      return simplifyShift(cell, gates);
    case "not":
      return simplifyNot(cell);
    case "bitwise":
      return simplifyBitwise(cell, gates);
    case "reduce":
      return simplifyReduce(cell, gates);
    case "arithmetic":
      return simplifyArithmetic(cell, gates);
    case "divide":
      return simplifyDivide(cell, gates);
    case "equal":
      return simplifyEqual(cell, gates);
    case "less":
      return simplifyLess(cell, gates);
    case "mux":
      return simplifyMux(cell, gates);
    case "case":
      return simplifyCase(cell, gates);
  }
}
