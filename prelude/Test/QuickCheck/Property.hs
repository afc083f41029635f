-- | Claims that are tried on generated values.
module Test.QuickCheck.Property
  ( Property (..), Trial (..), Testable (..), forAll, forAllShrink, counterexample, withMaxSuccess, conjoin
  , (==>), (===), (=/=)
  ) where

import Prelude
import Test.QuickCheck.Gen

infixr 0 ==>
infix 4 ===, =/=

data Trial = Trial
  { verdict :: Maybe Bool -- ^ nothing if a precondition fails
  , remarks :: [String]
  , simpler :: [Trial]
  , trialsWanted :: Int
  }

newtype Property = MkProperty { trial :: Gen Trial }

class Testable prop where
  property :: prop -> Property

instance Testable Property where property = id
instance Testable Bool where property holds = MkProperty (pure (Trial (Just holds) [] [] 1))
instance Testable () where property () = property True
instance Testable prop => Testable (Gen prop) where property claims = MkProperty (claims >>= trial . property)

adjusting :: Testable prop => (Trial -> Trial) -> prop -> Property
adjusting change = MkProperty . fmap everywhere . trial . property
  where everywhere outcome = change outcome { simpler = map everywhere (simpler outcome) }

counterexample :: Testable prop => String -> prop -> Property
counterexample remark = adjusting (\outcome -> outcome { remarks = remark : remarks outcome })

withMaxSuccess :: Testable prop => Int -> prop -> Property
withMaxSuccess count = adjusting (\outcome -> outcome { trialsWanted = count })

forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
forAll values = forAllShrink values (const [])

forAllShrink :: (Show a, Testable prop) => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrink values shrink claim = MkProperty (values >>= \value -> MkGen (\seed size -> tried seed size value))
  where
    tried seed size value = outcome
      { simpler = map (tried seed size) (shrink value) ++ simpler outcome
      , trialsWanted = if trialsWanted outcome == 1 then 100 else trialsWanted outcome }
      where outcome = unGen (trial (counterexample (show value) (claim value))) seed size

(==>) :: Testable prop => Bool -> prop -> Property
condition ==> claim = if condition then property claim else MkProperty (pure (Trial Nothing [] [] 1))

(===), (=/=) :: (Eq a, Show a) => a -> a -> Property
a === b = counterexample (show a ++ " /= " ++ show b) (a == b)
a =/= b = counterexample (show a ++ " == " ++ show b) (a /= b)

conjoin :: Testable prop => [prop] -> Property
conjoin = foldr both (property True)
  where
    both claim others = MkProperty $ trial (property claim) >>= \outcome ->
      if verdict outcome == Just True then trial others else pure outcome
