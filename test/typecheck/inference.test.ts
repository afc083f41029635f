import { feature } from "./feature.ts";

feature(
  "let polymorphism",
  `
pair = (same True, same 'a') where same x = x
isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)
both = (isEven (3 :: Unsigned 4), isOdd (3 :: Int))
counter x = let total = register 0 (total + x) in total
(one, none) = (1 :: Int, [])
lists = (True : none, 'a' : none)`,
  [
    ["type-mismatch", "bad f = (f True, f 'a')"],
    ["infinite-type", "bad x = x x"],
    ["type-mismatch", "bad y = let tag x = (x, y) in (tag True, tag 'a')"],
    ["missing-instance", "bad = isEven 'a'"],
  ],
);

feature(
  "the monomorphism restriction",
  `
{-# LANGUAGE MonomorphismRestriction #-}
limit = 300
wide = limit + (1 :: Signed 10)
shown = show (2 + 3) <> show 1.5`,
  [
    ["size-mismatch", "bad = limit + (1 :: Signed 11)"],
    ["ambiguous-type", "bad :: Bool\nbad = minBound == maxBound"],
    ["ambiguous-type", "bad :: Int\nbad = popCount 7"],
  ],
);

feature(
  "no monomorphism restriction",
  `
{-# LANGUAGE NoMonomorphismRestriction #-}
limit = 300
uses = (limit :: Signed 10, limit :: Double)`,
  [["missing-instance", "bad = limit :: Char"]],
);

feature(
  "defaulting behind a family",
  `
type family Element c where Element [a] = a
first :: [a] -> Element [a]
first (x : _) = x
shown = show (first [] + 1)`,
  [["ambiguous-type", "bad = show (first [])"]],
);

feature("a default declaration", "default (Int)\nshown = show (2 + 3)", [["ambiguous-type", "bad = show 1.5"]]);

feature(
  "signatures and scoped type variables",
  `
twice :: forall a. (a -> a) -> a -> a
twice f x = go x where
  go :: a -> a
  go = f . f
size (_ :: Vec n a) = natToNum @n :: Int
data Nested a = Flat a | Deep (Nested (a, a))
depth :: Nested a -> Int
depth (Flat _) = 0
depth (Deep n) = 1 + depth n`,
  [
    ["type-mismatch", "bad :: a -> b\nbad x = x"],
    ["type-mismatch", "bad :: a -> a\nbad x = y where { y :: a; y = x }"],
    ["missing-instance", "bad :: a -> a\nbad x = x + 1"],
    ["unbound-type-variable", "bad :: forall a. a -> b\nbad = undefined"],
    ["too-many-parameters", "bad :: Int -> Int\nbad x y = x"],
  ],
);

feature(
  "rank-n types",
  `
{-# LANGUAGE RankNTypes #-}
both :: (forall a. a -> a) -> (Bool, Char)
both f = (f True, f 'a')
newtype Church = Church { runChurch :: forall a. (a -> a) -> a -> a }
two = Church $ \\f -> f . f
count n = runChurch n (+ 1) (0 :: Int)
late :: Int -> forall a. Num a => a -> a
late n x = x + fromIntegral n
annotated = \\(f :: forall a. [a] -> Int) -> f "a" + f [True]
unpacked = let Church run = two in (run not True, run succ 'a')`,
  [
    ["type-mismatch", "bad = both not"],
    ["escaping-type", "bad f = both f"],
    ["impredicative-type", "bad = Just both"],
  ],
);

feature(
  "type applications",
  `
{-# LANGUAGE AllowAmbiguousTypes #-}
width :: forall a. BitPack a => Int
width = natToNum @(BitSize a)
uses = (width @Bool, fromIntegral @_ @Int (3 :: Unsigned 2), Just @Int 3)
inferred x = x`,
  [
    ["type-application", "bad = inferred @Int"],
    ["kind-mismatch", "bad = width @Maybe"],
    ["ambiguous-type", "bad :: Int\nbad = width"],
  ],
);

feature(
  "partial signatures",
  `
{-# LANGUAGE PartialTypeSignatures #-}
step :: _ => a -> a
step x = x + 1
wrap :: forall a. a -> Maybe _
wrap x = Just (x :: a)
uses = (step (1 :: Int), step (1 :: Signed 3), wrap 'a', (3 :: Unsigned _) + (1 :: Unsigned 4))`,
  [
    ["type-mismatch", "bad :: a -> _\nbad x = not x"],
    ["misplaced-wildcard", "data Bad = Bad _"],
  ],
);

feature(
  "implicit parameters",
  `
{-# LANGUAGE ImplicitParams #-}
scaled :: (?gain :: Int) => Int -> Int
scaled x = ?gain * x
inferred x = scaled x + ?offset
result = let { ?gain = 2; ?offset = 1 } in inferred 3`,
  [
    ["missing-implicit", "bad :: Int\nbad = scaled 1"],
    ["type-mismatch", "bad = let ?gain = True in scaled 1"],
    ["missing-implicit", "bad :: Signal System Bool\nbad = register False bad"],
  ],
);

feature(
  "patterns and guards",
  `
{-# LANGUAGE ViewPatterns, BangPatterns, MultiWayIf, LambdaCase, TupleSections #-}
classify :: Maybe Int -> String -> Int
classify (fmap negate -> Just n) "ab" | n > 0, let m = n, Just k <- Just m = k
classify whole@(Just (-1)) ('x' : _) = if | whole == Nothing -> 1 | otherwise -> 2
classify ~(Just !n) _ = n
swapLazily ~(a, b) = (b, a)
tagged = fmap (, 'a') . \\case { [] -> Nothing; [x] -> Just x; _ -> Nothing }`,
  [
    ["pattern-arity", "bad (Just a b) = a"],
    ["type-mismatch", "bad :: Int -> Int\nbad (Just a) = a"],
    ["type-mismatch", "bad x | 'a' = x"],
  ],
);

feature(
  "do blocks and comprehensions",
  `
{-# LANGUAGE RecursiveDo #-}
firsts xs = [a | Just (a, True) <- xs, let b = a, b > (0 :: Int)]
chain m = do { Just x <- m; let { y = x }; [y, y] }
ones = mdo { xs <- Just (1 : xs); pure (xs :: [Int]) }`,
  [
    ["type-mismatch", "bad = do { x <- Just 'a'; [x] }"],
    ["missing-instance", "bad :: Monad m => m (Maybe a) -> m a\nbad m = do { Just x <- m; pure x }"],
  ],
);

feature(
  "records",
  `
{-# LANGUAGE RecordWildCards, NamedFieldPuns, ExistentialQuantification #-}
data Reg a = Reg { value :: a, valid :: !Bool } | Empty { valid :: !Bool }
data Box = forall s. Box { hidden :: s, size :: Int }
retype r = r { value = 'a' } \`asTypeOf\` Reg { valid = True, value = 'b' }
flipped Reg{..} = Reg { valid = not valid, .. }
sized Box{size} = size
grown box = size box + 1`,
  [
    ["missing-field", "bad = Reg { value = 'a' }"],
    ["no-such-field", "bad r = r { value = 'a', size = 1 }"],
    ["existential-field", "bad box = hidden box"],
    ["type-mismatch", "bad r = r { valid = 'a' }"],
    ["field-type-conflict", "data Bad = A { both :: Int } | B { both :: Bool }"],
  ],
);

feature(
  "pattern synonyms",
  `
{-# LANGUAGE PatternSynonyms, ViewPatterns, GADTs #-}
pattern Zero :: (Eq a, Num a) => a
pattern Zero = 0
pattern Pair {left, right} = (left, right)
pattern Head x <- x : _
pattern Double :: Int -> Int
pattern Double n <- ((\`div\` 2) -> n) where Double n = 2 * n
data Some where Some :: Show a => a -> Some
pattern Shown :: () => Show a => a -> Some
pattern Shown a = Some a
pattern Guessed a = Just (Some a)
uses Zero (Head c) (Double n) (Shown s) (Guessed g) = (left (Pair c n) { right = 'a' }, show s <> show g)`,
  [
    ["unidirectional-synonym", "bad = Head 'a'"],
    ["missing-instance", "bad :: a -> Bool\nbad Zero = True"],
    ["type-mismatch", "pattern Bad :: Int -> Maybe Bool\npattern Bad x <- Just x"],
  ],
);

feature("holes", "fine = not True", [["typed-hole", "bad = not _flag"]]);

feature(
  "quantifiers under an arrow",
  `
{-# LANGUAGE RankNTypes #-}
late :: Int -> forall a. Num a => a -> a
late n x = x + fromIntegral n
early :: Num a => Int -> a -> a
early = late
again :: Int -> forall a. Num a => a -> a
again = early
mapped = fmap late [1, 2] <*> [3 :: Double]
both :: (forall a. a -> a) -> (Bool, Char)
both f = (f True, f 'a')
narrow :: (forall a. Eq a => a -> a) -> Bool
narrow f = f True
wider :: (forall a. a -> a) -> Bool
wider = narrow`,
  [["missing-instance", "bad :: Int -> forall a. a -> a\nbad = early"]],
);

feature(
  "fields by name",
  `
import GHC.Records
data Port a = Port { payload :: a, ready :: Bool }
readyOf port = getField @"ready" port
uses = (getField @"payload" (Port 'a' True) == 'a', not (readyOf (Port () False)))`,
  [
    ["missing-instance", `bad = getField @"valid" (Port 'a' True) :: Bool`],
    ["type-mismatch", `bad = getField @"ready" (Port 'a' True) :: Char`],
  ],
);

feature(
  "types among values",
  `
{-# LANGUAGE GADTs, RankNTypes #-}
data Some where Some :: forall n. KnownNat n => Unsigned n -> Some
widthOf (Some @n _) = natToNum @n :: Int
orElse :: Maybe Int -> Int
orElse (Just @t x) = x :: t
orElse Nothing = 0
zeros :: forall n -> KnownNat n => Vec n Bit
zeros n = replicate (SNat @n) 0
three = zeros 3 :: Vec 3 Bit
passed :: forall m. KnownNat m => Vec m Bit
passed = let again :: forall k -> KnownNat k => Vec k Bit; again k = zeros k in repeat (head (again 1))`,
  [
    ["type-application", "bad (Just @a @b x) = x"],
    ["size-mismatch", "bad = zeros 3 :: Vec 4 Bit"],
    ["type-application", "bad = zeros (\\x -> x)"],
  ],
);

feature(
  "required type arguments",
  `
{-# LANGUAGE RequiredTypeArguments #-}
width :: forall a -> BitPack a => Int
width a = natToNum @(BitSize a)
twice :: forall a. BitPack a => a -> Int
twice _ = width (type (a, a)) + width a + width Bool`,
  [
    ["not-in-scope", "bad = not missing"],
    ["type-application", "bad = not (type Bool)"],
  ],
  { clashVersion: "1.10" },
);
