-- | What the splices of the examples call, which cannot be in their own module.
module Sugar where

import Language.Haskell.TH
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Syntax (Lift (..))
import Prelude

answer :: Lift a => Q a -> Q Exp
answer = (>>= lift)

-- | The expression after desugaring, if it has the same value with its patterns flattened too.
throughBoth :: Q Exp -> Q Exp
throughBoth quoted = do
  small <- quoted >>= dsExp
  flat <- scExp small
  [| let value = $(pure (expToTH small)) in if show value == show $(pure (expToTH flat)) then value
    else error "they differ" |]

isNested :: DPat -> Bool
isNested (DConP _ fields) = not (null [() | DConP {} <- fields])
isNested _ = False

sameTypes :: Q Type -> Q Type -> Q Bool
sameTypes written expanded = (==) <$> (written >>= dsType >>= expandType) <*> (expanded >>= dsType)

unspliced :: DsM Q a -> Q a
unspliced action =
  [d| { data Secret = Hidden; type Alias = Bool; infixr 4 <+>; (<+>) = const } |] >>= (`withLocalDeclarations` action)

nameA, nameB :: Name
nameA = mkName "a"
nameB = mkName "b"

a, b :: DType
a = DVarT nameA
b = DVarT nameB
