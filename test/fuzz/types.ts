// The types of generated designs, and their literals.
import type { Choices } from "./genes.ts";

export interface Variant {
  readonly fields: readonly Type[];
  /** As an expression or as a pattern. */
  readonly write: (parts: readonly string[]) => string;
  readonly labels?: readonly string[];
}

/** `text` needs no parentheses around it. */
export type Type = { readonly text: string } & (
  | { readonly tag: "word"; readonly family: string; readonly width: number; readonly signed: boolean }
  | { readonly tag: "index"; readonly bound: bigint }
  | { readonly tag: "bit" }
  | { readonly tag: "vector"; readonly length: number; readonly element: Type }
  | { readonly tag: "data"; readonly variants: readonly Variant[] }
);

const WIDTHS = [4, 1, 2, 3, 5, 7, 8, 8, 9, 16, 0, 31, 32, 33, 53, 54, 63, 64, 65, 128];
const BOUNDS = [3n, 1n, 2n, 4n, 5n, 10n, 16n, 1000n, 2n ** 64n + 1n];
export const FAMILIES = ["Unsigned", "Signed", "BitVector"];

export const word = (family: string, width: number): Type => ({
  tag: "word",
  text: `(${family} ${width})`,
  family,
  width,
  signed: family === "Signed",
});
export const index = (bound: bigint): Type => ({ tag: "index", text: `(Index ${bound})`, bound });
export const vector = (length: number, element: Type): Type => ({
  tag: "vector",
  text: `(Vec ${length} ${element.text})`,
  length,
  element,
});
const variant = (name: string, ...fields: Type[]): Variant => ({
  fields,
  write: (parts) => (parts.length === 0 ? name : `(${name} ${parts.join(" ")})`),
});
const data = (text: string, ...variants: Variant[]): Type => ({ tag: "data", text, variants });
const tupled = (parts: readonly string[]) => `(${parts.join(", ")})`;

export const BIT: Type = { tag: "bit", text: "Bit" };
export const BOOL = data("Bool", variant("False"), variant("True"));
export const maybe = (type: Type) => data(`(Maybe ${type.text})`, variant("Nothing"), variant("Just", type));
export const tuple = (...fields: Type[]) => data(tupled(fields.map(({ text }) => text)), { fields, write: tupled });

const MACHINE_WORDS: Type[] = [
  { tag: "word", text: "Int", family: "", width: 64, signed: true },
  { tag: "word", text: "Int8", family: "", width: 8, signed: true },
  { tag: "word", text: "Word16", family: "", width: 16, signed: false },
];

export function anyWord(choices: Choices, family = choices.pick(FAMILIES)): Type {
  return word(family, choices.pick(WIDTHS));
}

export function anyNumber(choices: Choices): Type {
  const sort = choices.below(10);
  if (sort < 8) return anyWord(choices);
  return sort === 8 ? index(choices.pick(BOUNDS)) : choices.pick(MACHINE_WORDS);
}

/** `declared` are the design's own data types. */
export function anyType(choices: Choices, declared: readonly Type[], depth = 2): Type {
  const part = () => anyType(choices.kid(), declared, depth - 1);
  const simple = [() => anyNumber(choices), () => anyNumber(choices), () => anyNumber(choices), () => BOOL];
  const compound = [
    () => choices.pick([BIT, BIT, tuple()]),
    () => maybe(part()),
    () => tuple(part(), part()),
    () => vector(choices.pick([2, 1, 3, 4, 5, 0]), part()),
    () => choices.pick([...declared, BIT]),
    () => {
      const [left, right] = [part(), part()];
      return data(`(Either ${left.text} ${right.text})`, variant("Left", left), variant("Right", right));
    },
  ];
  return choices.pick([...simple, ...simple, ...(depth > 0 ? compound : [])])();
}

/** An enumeration, a sum or a record, with its declaration. */
export function declareType(choices: Choices, name: string, declared: readonly Type[]): [Type, string] {
  const fields = (most: number) =>
    Array.from({ length: choices.below(most + 1) }, () => anyType(choices.kid(), declared, 1));
  const deriving = "deriving (Generic, NFDataX, BitPack, Eq, Ord)";
  const sort = choices.below(3);
  if (sort === 2) {
    const types = [anyNumber(choices), ...fields(2)];
    const labels = types.map((_, at) => `field${at}${name}`);
    const body = types.map(({ text }, at) => `${labels[at]} :: ${text}`).join(", ");
    return [data(name, { ...variant(name, ...types), labels }), `data ${name} = ${name} {${body}} ${deriving}`];
  }
  const variants = Array.from({ length: 2 + choices.below(4) }, (_, at) =>
    variant(`${name}_${at}`, ...fields(2 * sort)),
  );
  const body = variants.map(({ fields }, at) => [`${name}_${at}`, ...fields.map(({ text }) => text)].join(" "));
  const more = sort === 0 ? deriving.replace("Ord", "Ord, Enum") : deriving;
  return [{ ...data(name, ...variants), isEnum: sort === 0 }, `data ${name} = ${body.join(" | ")} ${more}`];
}

export function numberIn(choices: Choices, type: Type): bigint {
  const count = type.tag === "word" ? 1n << BigInt(type.width) : type.tag === "index" ? type.bound : 2n;
  const noise = BigInt(choices.below(2 ** 30)) * 0x9e3779b97f4a7c15f39cc0605cedc835n;
  const value = choices.pick([1n, 0n, count - 1n, count / 2n, 2n, noise % 8n, noise, noise, noise]) % count;
  return type.signed ? BigInt.asIntN(type.width, value) : value;
}

/** A value whose parts `part` writes. */
export function construct(choices: Choices, type: Type, part: (choices: Choices, type: Type) => string): string {
  if (type.tag !== "vector" && type.tag !== "data") return `(${numberIn(choices, type)} :: ${type.text})`;
  if (type.tag === "vector") {
    const elements = Array.from({ length: type.length }, () => `${part(choices.kid(), type.element)} :> `);
    return type.length === 0 ? `(Nil :: ${type.text})` : `(${elements.join("")}Nil)`;
  }
  const { fields, write } = choices.pick(type.variants);
  const text = write(fields.map((field) => part(choices.kid(), field)));
  return /^\((Maybe|Either)/.test(type.text) ? `(${text} :: ${type.text})` : text;
}

export function literal(choices: Choices, type: Type): string {
  return construct(choices, type, literal);
}
