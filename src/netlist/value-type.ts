// How the bits of a port stand for a value of the design's own type. Only what shows or reads values needs this.

export type ValueType = { readonly width: number } & (
  | {
      readonly tag: "number";
      readonly style: "bit" | "bits" | "unsigned" | "signed" | "char" | "float";
      /** Of an `Index`: the first number that is no value. */
      readonly bound?: bigint | undefined;
    }
  /** The first element is on top. */
  | { readonly tag: "vector"; readonly length: number; readonly element: ValueType }
  | { readonly tag: "data"; readonly constructors: readonly ValueConstructor[] }
);

export type ValueTypeOf<Tag extends ValueType["tag"]> = Extract<ValueType, { readonly tag: Tag }>;

/** The bits under `mask` are `value` just when they hold this constructor. */
export interface ValueConstructor {
  /** Without its module. */
  readonly name: string;
  readonly mask: bigint;
  readonly value: bigint;
  /** Without evidence. */
  readonly fields: readonly ValueField[];
}

export interface ValueField {
  readonly label: string | undefined;
  readonly type: ValueType;
  /** Where its bits lie, the most significant first. */
  readonly ranges: readonly { readonly low: number; readonly width: number }[];
}
