// Well-typed expressions of a wanted type. Each is written so that it needs no parentheses around it.
import type { Choices } from "./genes.ts";
import {
  anyNumber,
  anyType,
  anyWord,
  BIT,
  BOOL,
  construct,
  index,
  literal,
  maybe,
  numberIn,
  type Type,
  tuple,
  vector,
  word,
} from "./types.ts";

export interface Variable {
  readonly name: string;
  readonly type: Type;
}

export interface Scope {
  readonly variables: readonly Variable[];
  readonly declared: readonly Type[];
}

const SATURATIONS = ["SatWrap", "SatBound", "SatZero", "SatSymmetric"];

/** Writes one expression. Its methods are the productions, and those for a type are listed by `productions`. */
class Writer {
  constructor(
    private readonly choices: Choices,
    private readonly scope: Scope,
    private readonly type: Type,
    private readonly depth: number,
  ) {}

  write(): string {
    const { choices, type } = this;
    if (this.depth <= 0 || choices.below(12) === 0) return this.leaf();
    const own = this.productions();
    const text = choices.pick(own.length > 0 && choices.below(5) < 3 ? own : this.general())();
    return `(${text} :: ${type.text})`;
  }

  private pick<T>(...items: T[]): T {
    return this.choices.pick(items);
  }

  private sub(type = this.type, bound: readonly Variable[] = []): string {
    const scope = { ...this.scope, variables: [...bound, ...this.scope.variables] };
    return new Writer(this.choices.kid(), scope, type, this.depth - 1).write();
  }

  private fresh(types: readonly Type[]): Variable[] {
    return types.map((type, at) => ({ name: `x${this.scope.variables.length + at}`, type }));
  }

  private lambda(parameters: readonly Type[], result = this.type): string {
    const bound = this.fresh(parameters);
    return `(\\${bound.map(({ name, type }) => `(${name} :: ${type.text})`).join(" ")} -> ${this.sub(result, bound)})`;
  }

  private other(depth = 1): Type {
    const { variables, declared } = this.scope;
    return this.choices.below(2) === 0 ? this.pick(...variables).type : anyType(this.choices.kid(), declared, depth);
  }

  private leaf(): string {
    const { choices, scope, type } = this;
    const fitting = scope.variables.filter((variable) => variable.type.text === type.text);
    const sort = choices.below(8);
    if (sort === 7) return literal(choices, type);
    if (fitting.length > 0 && sort < 6) return choices.pick(fitting).name;
    if (type.tag === "vector" || (type.tag === "data" && type !== BOOL)) {
      return construct(choices, type, (kid, part) => new Writer(kid, scope, part, 0).write());
    }
    const variable = choices.pick(scope.variables);
    return this.project(variable.name, variable.type);
  }

  /** A number, a `Bit` or a `Bool` that depends on `text`. */
  private project(text: string, from: Type): string {
    const { choices, type } = this;
    if (from.text === type.text) return text;
    if (from.tag === "vector") {
      return from.length === 0
        ? literal(choices, type)
        : this.project(`(${text} !! (${choices.below(from.length)} :: Int))`, from.element);
    }
    if (from.tag === "data") {
      const arms = from.variants.map(({ fields, write }) => {
        const chosen = choices.below(fields.length || 1);
        const body = fields.length === 0 ? literal(choices, type) : this.project("p", fields[chosen]);
        return `${write(fields.map((_, at) => (at === chosen ? "p" : "_")))} -> ${body}`;
      });
      return `(case ${text} of { ${arms.join("; ")} })`;
    }
    const number = from.tag === "bit" ? `(pack ${text})` : text;
    if (type === BOOL) return `(${number} > ${numberIn(choices, from) / 2n})`.replace(/(-\d+)\)$/, "($1))");
    if (type.tag === "bit") return `(reduceXor ${number})`;
    if (type.tag === "index") return `(fromInteger (toInteger ${number} \`mod\` ${type.bound}) :: ${type.text})`;
    return `(fromIntegral ${number} :: ${type.text})`;
  }

  private match(subject: Type): string {
    if (subject.tag === "vector") {
      const bound = this.fresh([subject.element, vector(subject.length - 1, subject.element)]);
      if (subject.length === 0) return this.sub();
      return `(case ${this.sub(subject)} of { ${bound[0].name} :> ${bound[1].name} -> ${this.sub(this.type, bound)} })`;
    }
    const numbers = () => [...new Set([0, 1, 2].map(() => numberIn(this.choices, subject)))];
    const text = this.sub(subject);
    const arms =
      subject.tag === "data"
        ? subject.variants.map(({ fields, write }) => {
            const bound = this.fresh(fields);
            return `${write(bound.map(({ name }) => name))} -> ${this.sub(this.type, bound)}`;
          })
        : [...numbers(), "_"].map((pattern) => `(${pattern}) -> ${this.sub()}`);
    return `(case ${text} of { ${arms.join("; ")} })`;
  }

  /** A value behind an existential type. */
  private hidden(): string {
    const content = this.other(0);
    return `Packed ${this.lambda([content])} ${this.sub(content)}`;
  }

  private general(): (() => string)[] {
    const { type } = this;
    const using = (write: (other: Type) => string) => () => write(this.other());
    const length = this.pick(2, 1, 3, 4, 5);
    return [
      () => `(if ${this.sub(BOOL)} then ${this.sub()} else ${this.sub()})`,
      () => this.match(this.other(2)),
      () => this.match(this.other(2)),
      using((other) => `${this.lambda([other])} ${this.sub(other)}`),
      using(
        (other) =>
          `(if ${this.sub(BOOL)} then ${this.lambda([other])} else ${this.lambda([other])}) ${this.sub(other)}`,
      ),
      using((other) => `maybe ${this.sub()} ${this.lambda([other])} ${this.sub(maybe(other))}`),
      using((other) => `foldl ${this.lambda([type, other])} ${this.sub()} ${this.sub(vector(length - 1, other))}`),
      using((other) => `foldr ${this.lambda([other, type])} ${this.sub()} ${this.sub(vector(length - 1, other))}`),
      using((other) => `apart ${this.lambda([other])} ${this.sub(other)}`),
      () => `fold ${this.lambda([type, type])} ${this.sub(vector(length, type))}`,
      () => `${this.sub(vector(length, type))} !! ${this.sub(index(BigInt(length)))}`,
      () => `twice ${this.lambda([type])} ${this.sub()}`,
      () => `unwrap (coerce ${this.sub()} :: Wrapped ${type.text})`,
      () => `unpack (pack ${this.sub()})`,
      using((other) => `option ${this.sub()} ${this.lambda([other])} (unsafeCoerce ${this.sub(maybe(other))})`),
      using((other) => `walk ${this.lambda([type, other])} ${this.sub()} (toList ${this.sub(vector(length, other))})`),
      () => `reveal (if ${this.sub(BOOL)} then ${this.hidden()} else ${this.hidden()})`,
      // These two are undefined for some inputs.
      () =>
        `(if ${this.sub(BOOL)} then ${this.sub()} else ${this.pick(
          () => this.sub(),
          () => 'errorX "none"',
        )()})`,
      () => `${this.sub(vector(length + 2, type))} !! ${this.sub(word("Unsigned", 2))}`,
      () => `blend ${this.sub(BOOL)} ${this.sub()} ${this.sub()}`,
      () => `${this.pick("min", "max")} ${this.sub()} ${this.sub()}`,
    ];
  }

  private productions(): (() => string)[] {
    const { type } = this;
    const saturating = () =>
      `${this.pick("satAdd", "satSub", "satMul")} ${this.pick(...SATURATIONS)} ${this.sub()} ${this.sub()}`;
    switch (type.tag) {
      case "word":
        return [...this.arithmetic(), ...this.bitwise(), ...(type.family ? [saturating, ...this.sized()] : [])];
      case "index":
        return [saturating, () => `${this.pick("satSucc", "satPred")} ${this.pick(...SATURATIONS)} ${this.sub()}`];
      case "bit":
        return [
          () => `${this.pick("reduceAnd", "reduceOr", "reduceXor")} ${this.sub(anyWord(this.choices))}`,
          () => `${this.pick("msb", "lsb")} ${this.sub(word(this.pick("Signed", "BitVector"), this.pick(1, 5, 65)))}`,
          () => `${this.sub(word("Unsigned", 5))} ! ${this.sub(index(5n))}`,
          () => `${this.sub()} ${this.pick(".&.", ".|.", "`xor`")} ${this.sub()}`,
          () => `boolToBit ${this.sub(BOOL)}`,
        ];
      case "vector":
        return this.vectors();
      case "data":
        return type === BOOL ? this.conditions() : this.data();
    }
  }

  private arithmetic(): (() => string)[] {
    const binary = () => `${this.sub()} ${this.pick("+", "-", "*")} ${this.sub()}`;
    const integer = () => `toInteger ${this.sub(anyNumber(this.choices))}`;
    return [
      binary,
      binary,
      () => `${this.pick("negate", "abs", "signum")} ${this.sub()}`,
      () => `dividing ${this.pick("quot", "rem", "div", "mod")} ${this.sub()} ${this.sub()}`,
      () =>
        `fromInteger (${this.pick("max", "min", "((+) . abs)", "((-) . signum)", "xor", "(.&.)", "(.|.)")} (${integer()}) (${integer()}))`,
      () =>
        `fromInteger (${this.pick("shiftR", "shiftL")} (${integer()}) (fromIntegral ${this.sub(word("Unsigned", 3))}))`,
      () => `fromInteger (dividing ${this.pick("quot", "rem", "div", "mod")} (${integer()}) (${integer()}))`,
      () => `fromIntegral ${this.sub(anyNumber(this.choices))}`,
      () =>
        `fromInteger ((${integer()} ${this.pick("*", "+", "-")} ${integer()}) \`${this.pick("div", "quot", "mod", "rem")}\` (${this.pick(1, 3, 4, -7)}))`,
      () =>
        `fromIntegral (${this.pick("popCount", "countLeadingZeros", "countTrailingZeros")} ${this.sub(word("Unsigned", this.pick(3, 8)))})`,
      () =>
        `fromIntegral (fromEnum ${this.sub(this.pick(BOOL, word("Signed", 5), ...this.scope.declared.filter(({ isEnum }) => isEnum)))})`,
    ];
  }

  private bitwise(): (() => string)[] {
    const { width } = this.type;
    const distance = () =>
      this.pick(true, false)
        ? this.pick(1, 0, 3, width, width + 1)
        : `(fromIntegral ${this.sub(word("Unsigned", this.pick(2, 4, 8)))})`;
    const position = () => `(fromIntegral ${this.sub(index(BigInt(width)))})`;
    const always = [
      () => `${this.sub()} ${this.pick(".&.", ".|.", "`xor`")} ${this.sub()}`,
      () => `complement ${this.sub()}`,
      () => `${this.pick("shiftR", "shiftL")} ${this.sub()} ${distance()}`,
      () => `${this.pick("shiftR", "rotateL", "rotateR")} ${this.sub()} ${distance()}`,
    ];
    const onBits = [
      () => `${this.pick("setBit", "clearBit", "complementBit")} ${this.sub()} ${position()}`,
      () => `replaceBit (${position()} :: Int) ${this.sub(BIT)} ${this.sub()}`,
    ];
    return width === 0 ? always : [...always, ...onBits];
  }

  private sized(): (() => string)[] {
    const { family, width } = this.type;
    const bits = (count: number) => this.sub(word("BitVector", count));
    const cut = this.choices.below(width + 1);
    const range = (low: number, count: number) => `(SNat @${low + count - 1}) (SNat @${low})`;
    const extending = () => `${this.sub(anyWord(this.choices, family))} ${this.sub(anyWord(this.choices, family))}`;
    return [
      () => `resize ${this.sub(anyWord(this.choices, family))}`,
      () => `resize (${this.pick("add", "sub", "mul")} ${extending()})`,
      () => `truncateB ${this.sub(word(family, width + this.pick(1, 0, 33)))}`,
      () => `${this.pick("zeroExtend", "extend")} ${this.sub(word(family, cut))}`,
      () => `unpack (${bits(cut)} ++# ${bits(width - cut)})`,
      () =>
        `bitCoerce ${this.sub(width === 4 || width === 8 ? vector(width / 2, word("Signed", 2)) : tuple(word("Signed", cut), word("Unsigned", width - cut)))}`,
      () => (width === 0 ? this.sub() : `unpack (slice ${range(2, width)} ${this.sub(word("Signed", width + 3))})`),
      () => (cut === 0 ? this.sub() : `setSlice ${range(width - cut, cut)} ${bits(cut)} ${this.sub()}`),
    ];
  }

  private conditions(): (() => string)[] {
    const comparing = (type: Type) =>
      `${this.sub(type)} ${this.pick("<", "==", "<=", "/=", ">", ">=")} ${this.sub(type)}`;
    return [
      () => comparing(anyNumber(this.choices)),
      () => comparing(this.other()),
      () =>
        `toInteger ${this.sub(anyNumber(this.choices))} ${this.pick("<", "==")} negate (toInteger ${this.sub(anyNumber(this.choices))})`,
      () => `${this.sub()} ${this.pick("&&", "||")} not ${this.sub()}`,
      () => `${this.pick("even", "odd")} ${this.sub(word(this.pick("Unsigned", "Signed"), this.pick(3, 65)))}`,
      () => `testBit ${this.sub(word("Signed", 6))} (fromIntegral ${this.sub(index(6n))})`,
    ];
  }

  private data(): (() => string)[] {
    const { type } = this;
    const [{ labels, fields }] = type.variants;
    const productions = [() => construct(this.choices, type, (_, part) => this.sub(part))];
    if (labels) productions.push(() => `${this.sub()} {${labels.at(-1)} = ${this.sub(fields.at(-1))}}`);
    if (type.isEnum) productions.push(() => `toEnum (fromIntegral ${this.sub(index(BigInt(type.variants.length)))})`);
    return productions;
  }

  private vectors(): (() => string)[] {
    const { length, element } = this.type;
    const from = (write: (other: Type, source: string) => string) => () => {
      const other = this.other(0);
      return write(other, this.sub(vector(length, other)));
    };
    const cut = this.choices.below(length + 1);
    const position = index(BigInt(length));
    const always = [
      from((other, source) => `map ${this.lambda([other], element)} ${source}`),
      from((other, source) => `zipWith ${this.lambda([other, element], element)} ${source} ${this.sub()}`),
      from((other, source) => `postscanl ${this.lambda([element, other], element)} ${this.sub(element)} ${source}`),
      () => `reverse ${this.sub()}`,
      () => `iterateI ${this.lambda([element], element)} ${this.sub(element)}`,
      () => `${this.sub(vector(cut, element))} ++ ${this.sub(vector(length - cut, element))}`,
      () => `drop d2 ${this.sub(vector(length + 2, element))}`,
      () =>
        this.pick(
          () => `${this.sub(element)} +>> ${this.sub()}`,
          () => `${this.sub()} <<+ ${this.sub(element)}`,
        )(),
    ];
    const indexed = [
      from((other, source) => `imap ${this.lambda([position, other], element)} ${source}`),
      () => `replace ${this.sub(position)} ${this.sub(element)} ${this.sub()}`,
      () => `${this.pick("rotateLeft", "rotateRight")} ${this.sub()} ${this.sub(word("Unsigned", 3))}`,
    ];
    return length === 0 ? always : [...always, ...indexed];
  }
}

export function expression(choices: Choices, scope: Scope, type: Type, depth: number): string {
  return new Writer(choices, scope, type, depth).write();
}
