// Random circuits, and the module that puts several of them behind one top entity.
import { expression } from "./expressions.ts";
import { Choices, type Gene, GeneArbitrary } from "./genes.ts";
import { anyType, BOOL, declareType, literal, maybe, type Type, tuple, vector, word } from "./types.ts";

export interface Circuit {
  /** Of the type `HiddenClockResetEnable Dom => Signal Dom input -> Signal Dom output`. */
  readonly name: string;
  readonly input: Type;
  readonly output: Type;
  readonly text: string;
}

/** Between them: both edges, both kinds of reset and both polarities. */
export const DOMAINS = [
  ["Rising", "Asynchronous", "ActiveHigh"],
  ["Rising", "Synchronous", "ActiveLow"],
  ["Falling", "Synchronous", "ActiveHigh"],
  ["Falling", "Asynchronous", "ActiveLow"],
];

const ADDRESS = word("Unsigned", 2);

/** What generated expressions call, each with the name by which they are known to need it. */
const HELPERS = {
  twice: "twice :: (a -> a) -> a -> a\ntwice f = f . f",
  apart: "apart :: (a -> b) -> a -> b\napart f x = f x\n{-# NOINLINE apart #-}",
  unwrap: "newtype Wrapped a = Wrapped {unwrap :: a}",
  option: `data Option a = None | Some a
option :: b -> (a -> b) -> Option a -> b
option b f o = case o of { None -> b; Some a -> f a }`,
  walk: "walk :: (b -> a -> b) -> b -> [a] -> b\nwalk _ b [] = b\nwalk f b (a : rest) = walk f (f b a) rest",
  reveal: "data Packed b = forall a. Packed (a -> b) a\nreveal :: Packed b -> b\nreveal (Packed f a) = f a",
  dividing: `dividing :: (Eq a, Num a) => (a -> a -> a) -> a -> a -> a
dividing op a b = if b == 0 || (b + 1 == 0 && a + a == 0) then a else op a b`,
  blend: `class Blend a where
  blend :: Bool -> a -> a -> a
  blend c a b = if c then a else b
instance {-# OVERLAPPABLE #-} Blend a
instance KnownNat n => Blend (Signed n) where blend c a b = if c then a - b else b
instance (Blend a, Blend b) => Blend (a, b) where blend c (a, b) (p, q) = (blend c a p, blend (not c) b q)
instance Blend a => Blend (Vec n a) where blend c = zipWith (blend c)`,
};

function stage(choices: Choices, name: string, earlier: readonly { name: string; type: Type }[], declared: Type[]) {
  const type = anyType(choices.kid(), declared);
  const apply = (result: Type, depth: number, more = []) => {
    const signals = [earlier.at(-1), ...more, ...(earlier.length > 1 ? [choices.pick(earlier.slice(0, -1))] : [])];
    const variables = signals.map((signal, at) => ({ name: `x${at}`, type: signal.type }));
    const body = expression(choices.kid(), { variables, declared }, result, depth);
    const names = signals.map((signal) => signal.name);
    return `((\\${variables.map((variable) => variable.name).join(" ")} -> ${body}) <$> ${names.join(" <*> ")})`;
  };
  const start = () => literal(choices.kid(), type);
  const feedback = () => apply(type, 2, [{ name, type }]);
  const ports = () => `${apply(ADDRESS, 0)} (orNothing ${apply(BOOL, 0)} ${apply(tuple(ADDRESS, type), 1)})`;
  const contents = () => literal(choices.kid(), vector(4, type));
  const pure = () => apply(type, 2 + choices.below(2));
  const text = choices.pick([
    pure,
    pure,
    pure,
    pure,
    () => `register ${start()} ${feedback()}`,
    () => `regEn ${start()} ${apply(BOOL, 1)} ${feedback()}`,
    () => `delay ${start()} ${feedback()}`,
    () => `regMaybe ${start()} ${apply(maybe(type), 2)}`,
    () => choices.pick([() => `blockRamPow2 ${contents()} ${ports()}`, () => `asyncRamPow2 ${ports()}`])(),
    () =>
      `${choices.pick(["romPow2", "fmap . asyncRomPow2 $"])} ${contents()}`.replace(/^fmap.*/, "($&)") +
      apply(ADDRESS, 0),
  ])();
  return { name, type, text };
}

function circuit(choices: Choices, name: string): Circuit {
  const declared: Type[] = [];
  const declarations = [];
  const types = choices.kid();
  for (let count = types.below(3); count > 0; count--) {
    const [type, declaration] = declareType(types.kid(), `T${count}${name}`, declared);
    declared.push(type);
    declarations.push(declaration);
  }
  const input = tuple(word("Signed", 6), anyType(choices.kid(), declared), anyType(choices.kid(), declared));
  const signals = [{ name: "s0", type: input }];
  const bindings = [];
  for (let count = 1 + choices.below(3); count > 0; count--) {
    const next = stage(choices.kid(), `s${signals.length}`, signals, declared);
    signals.push(next);
    bindings.push(`  ${next.name} :: Signal Dom ${next.type.text}`, `  ${next.name} = ${next.text}`);
  }
  // Every stage is an output, so that none is dead.
  const stages = signals.slice(1);
  const output = stages.length === 1 ? stages[0].type : tuple(...stages.map(({ type }) => type));
  const result = stages.length === 1 ? "s1" : `bundle (${stages.map((signal) => signal.name).join(", ")})`;
  const lines = [
    ...declarations,
    `${name} :: HiddenClockResetEnable Dom => Signal Dom ${input.text} -> Signal Dom ${output.text}`,
    `${name} s0 = ${result}`,
    " where",
    ...bindings,
    ...(choices.below(3) === 2 ? [`{-# NOINLINE ${name} #-}`] : []),
  ];
  return { name, input, output, text: lines.join("\n") };
}

export const GENES = new GeneArbitrary((choices) => circuit(choices, "c"));

export function circuitsOf(genes: readonly Gene[]): Circuit[] {
  return genes.map((gene, at) => circuit(new Choices(gene), `c${at}`));
}

/** The module `Test`, without a top entity. */
export function moduleOf(circuits: readonly Circuit[], [edge, reset, polarity]: readonly string[]): string {
  const bodies = circuits.map(({ text }) => text).join("\n\n");
  const orNothing =
    "orNothing :: Signal Dom Bool -> Signal Dom a -> Signal Dom (Maybe a)\norNothing c x = mux c (Just <$> x) (pure Nothing)";
  const helpers = Object.entries({ ...HELPERS, orNothing }).flatMap(([name, text]) =>
    bodies.includes(name) ? [text] : [],
  );
  const header = `{-# LANGUAGE ExistentialQuantification, FlexibleInstances #-}
module Test where
import Clash.Prelude
import Data.Coerce
import Data.Int
import Data.Word
import Unsafe.Coerce

type Dom = "Dom"
instance KnownDomain "Dom" where
  type KnownConf "Dom" = 'DomainConfiguration "Dom" 10000 '${edge} '${reset} 'Defined '${polarity}
  knownDomain = SDomainConfiguration SSymbol SNat S${edge} S${reset} SDefined S${polarity}`;
  return `${[header, ...helpers, bodies].join("\n\n")}\n`;
}

/** Each circuit has inputs and outputs of its own. The constant keeps the top entity from having no output. */
export function designOf(circuits: readonly Circuit[], domain: readonly string[]): string {
  const signal = ({ text }: Type) => `Signal Dom ${text}`;
  const inputs = circuits.map(({ input }) => `${signal(input)} -> `).join("");
  const outputs = circuits.map(({ output }) => signal(output)).join(", ");
  const calls = circuits.map(({ name }, at) => `${name} i${at}`).join(", ");
  return `${moduleOf(circuits, domain)}
topEntity :: HiddenClockResetEnable Dom => ${inputs}(${outputs}, Bit)
topEntity ${circuits.map((_, at) => `i${at}`).join(" ")} = (${calls}, 1)
`;
}
