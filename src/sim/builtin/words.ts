// JavaScript for the cells that fit in a machine word. It is made of numbers alone: no name from a design enters it.
// `V` and `M` are the store's values and masks, and `t` is free for any use.
import type { Logic, LogicOf, Net, Register } from "../../netlist/netlist.ts";
import { type Slot, WORD_WIDTH } from "./store.ts";

const OPERATORS = { add: "+", subtract: "-", quot: "/", rem: "%" } as const;

const value = ({ id }: Slot): string => `V[${id}]`;
const mask = ({ id }: Slot): string => `M[${id}]`;
const ones = (width: number): number => (2 ** width - 1) | 0;
const unsigned = (net: Net): string => `(${value(net)} >>> 0)`;
const extended = (word: string, width: number): string => `(${word} << ${WORD_WIDTH - width} >> ${WORD_WIDTH - width})`;
const numeric = (net: Net, signed: boolean): string => (signed ? extended(value(net), net.width) : unsigned(net));

/** The statement that computes a net. Nothing for a cell that is rare enough to be interpreted. */
export function wordCode(net: Net, cell: Logic): string | undefined {
  const all = ones(net.width);
  const assign = (bits: string, undefinedBits: string | number): string =>
    `${value(net)} = ${bits}; ${mask(net)} = ${undefinedBits};`;
  /** For wiring, which treats values and masks alike. */
  const wire = (of: (word: (net: Net) => string) => string): string => assign(of(value), of(mask));
  const unless = (fault: string, statement: string): string =>
    `if (${fault}) { ${assign("0", all)} } else { ${statement} }`;
  const strictly = (left: Net, right: Net, result: string, fault = "0"): string =>
    unless(`${mask(left)} | ${mask(right)} || ${fault}`, assign(`(${result}) & ${all}`, 0));
  switch (cell.kind) {
    case "constant":
      return undefined;
    case "concat":
      return wire((word) => {
        let low = net.width;
        const parts = cell.parts.map((part) => {
          low -= part.width;
          return `${word(part)} << ${low}`;
        });
        return parts.join(" | ");
      });
    case "slice":
      return wire((word) => `${word(cell.source)} >>> ${cell.low} & ${all}`);
    case "pick": {
      const fault = `${mask(cell.index)} || ${unsigned(cell.index)} >= ${cell.source.width}`;
      return unless(
        fault,
        wire((word) => `${word(cell.source)} >>> ${value(cell.index)} & 1`),
      );
    }
    case "signExtend":
      return wire((word) => `${extended(word(cell.source), cell.source.width)} & ${all}`);
    case "not":
      return assign(`~(${value(cell.source)} | ${mask(cell.source)}) & ${all}`, mask(cell.source));
    case "bitwise":
      return bitwiseCode(cell, assign);
    case "reduce":
      return reduceCode(cell, assign);
    case "arithmetic": {
      const [a, b] = [value(cell.left), value(cell.right)];
      const result = cell.operator === "multiply" ? `Math.imul(${a}, ${b})` : `${a} ${OPERATORS[cell.operator]} ${b}`;
      return strictly(cell.left, cell.right, result);
    }
    case "divide": {
      const result = `${numeric(cell.left, cell.signed)} ${OPERATORS[cell.operator]} ${numeric(cell.right, cell.signed)}`;
      return strictly(cell.left, cell.right, result, `${value(cell.right)} === 0`);
    }
    case "equal":
      return strictly(cell.left, cell.right, `${value(cell.left)} === ${value(cell.right)} ? 1 : 0`);
    case "less":
      return strictly(
        cell.left,
        cell.right,
        `${numeric(cell.left, cell.signed)} < ${numeric(cell.right, cell.signed)} ? 1 : 0`,
      );
    case "shift":
      return unless(
        mask(cell.distance),
        `t = ${unsigned(cell.distance)}; ${wire((word) => `(${shifted(cell, word(cell.source))}) & ${all}`)}`,
      );
    case "mux": {
      const { select, high, low } = cell;
      const merged = `t = ${mask(high)} | ${mask(low)} | ${value(high)} ^ ${value(low)}; ${assign(`${value(high)} & ~t`, "t")}`;
      const chosen = `t = ${value(select)} ? ${high.id} : ${low.id}; ${assign("V[t]", "M[t]")}`;
      return `if (${mask(select)}) { ${merged} } else { ${chosen} }`;
    }
    case "case": {
      const arms = cell.arms.map(({ label, result }) => `case ${Number(label) | 0}: t = ${result.id}; break;`);
      const choice = `switch (${value(cell.subject)}) { ${arms.join(" ")} default: t = ${cell.fallback.id}; }`;
      return unless(mask(cell.subject), `${choice} ${assign("V[t]", "M[t]")}`);
    }
  }
}

export function copyCode(to: Slot, from: Slot): string {
  return `${value(to)} = ${value(from)}; ${mask(to)} = ${mask(from)};`;
}

/** Puts into `sampled` what a register takes at its clock's edge. */
export function sampleCode(sampled: Slot, net: Net, { clocking: { enable }, reset, next }: Register): string {
  const isAt = (bit: Net, level: boolean): string => `${mask(bit)} === 0 && ${value(bit)} === ${Number(level)}`;
  const loaded = enable ? `${isAt(enable, true)} ? ${next.id} : ${net.id}` : next.id;
  const source = reset ? `${isAt(reset.signal, reset.activeHigh)} ? ${reset.value.id} : ${loaded}` : loaded;
  return `t = ${source}; ${value(sampled)} = V[t]; ${mask(sampled)} = M[t];`;
}

type Assign = (bits: string, undefinedBits: string | number) => string;

function bitwiseCode({ operator, left, right }: LogicOf<"bitwise">, assign: Assign): string {
  const [a, b, unknown] = [value(left), value(right), `(${mask(left)} | ${mask(right)})`];
  if (operator === "xor") return assign(`(${a} ^ ${b}) & ~${unknown}`, unknown);
  if (operator === "or") return assign(`${a} | ${b}`, `${unknown} & ~(${a} | ${b})`);
  return assign(`${a} & ${b}`, `(${a} | ${mask(left)}) & (${b} | ${mask(right)}) & ${unknown}`);
}

function reduceCode({ operator, source }: LogicOf<"reduce">, assign: Assign): string {
  const [word, unknown] = [value(source), mask(source)];
  if (operator === "or") return assign(`${word} ? 1 : 0`, `${unknown} && !${word} ? 1 : 0`);
  if (operator === "and") {
    const all = ones(source.width);
    return assign(`${word} === ${all} ? 1 : 0`, `${unknown} && (${word} | ${unknown}) === ${all} ? 1 : 0`);
  }
  const folds = [16, 8, 4, 2, 1].map((distance) => `t ^= t >>> ${distance};`);
  return `t = ${word}; ${folds.join(" ")} ${assign(`${unknown} ? 0 : t & 1`, `${unknown} ? 1 : 0`)}`;
}

/** By `t`, of which JavaScript would take only the low five bits. */
function shifted({ operator, source }: LogicOf<"shift">, word: string): string {
  if (operator === "rightSigned") return `${extended(word, source.width)} >> Math.min(t, ${WORD_WIDTH - 1})`;
  return `t < ${WORD_WIDTH} ? ${word} ${operator === "left" ? "<<" : ">>>"} t : 0`;
}
