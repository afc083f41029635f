-- | Short, pure builders of syntax. Every name that they make is resolved where the code is spliced.
module Language.Haskell.TH.Helper
  ( DataDef, CtorDef, NameLike (..), Valcon (..), LitC (..), l0, l1, l2, sclause, defclause, sval, case', app, sigN
  , funN
  , instance_none, instance_default, instance_context, simple_instance, generic_instance, vrn, vars, ctv, ctp, ctc
  , true, false, nil, cons, box, (==:), (&&:), (++:), (>>:), (.:), (>:), ap'
  , (&&::), (++::), (>>::), (.::), sequence__, liftmk
  ) where

import Data.Char
import Data.Maybe
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

type DataDef = Dec
type CtorDef = Con

class Eq nm => NameLike nm where
  toName :: nm -> Name

instance NameLike Name where
  toName = id

instance NameLike String where
  toName = mkName

-- | What expressions, patterns and types have in common.
class Valcon a where
  lK :: NameLike nm => nm -> [a] -> a
  vr :: NameLike nm => nm -> a
  raw_lit :: Lit -> a
  tup, lst :: [a] -> a

instance Valcon Exp where
  lK spelling arguments = case (nameBase name, arguments) of
    (first : _, [left, right]) | not (isAlpha first || first `elem` "_[(") -> InfixE (Just left) function (Just right)
    _ -> applyExp function arguments
   where
    name = toName spelling
    function =
      if any (\first -> isUpper first || first `elem` ":[(") (take 1 (nameBase name)) then ConE name else VarE name
  vr = VarE . toName
  raw_lit = LitE
  tup = unlessSingle (TupE . map Just)
  lst = ListE

instance Valcon Pat where
  lK = constructorPattern . toName
  vr = VarP . toName
  raw_lit = LitP
  tup = unlessSingle TupP
  lst = ListP

instance Valcon Type where
  lK = applyType . ConT . toName
  vr = VarT . toName
  raw_lit (IntegerL n) = LitT (NumTyLit n)
  raw_lit (StringL text) = LitT (StrTyLit text)
  raw_lit other = error ("raw_lit: no type is written " ++ show other)
  tup = unlessSingle (\parts -> applyType (TupleT (length parts)) parts)
  lst = foldr (\first rest -> applyType PromotedConsT [first, rest]) PromotedNilT

unlessSingle :: ([a] -> a) -> [a] -> a
unlessSingle _ [single] = single
unlessSingle build parts = build parts

class LitC a where
  lit :: Valcon p => a -> p

instance LitC Integer where
  lit = raw_lit . IntegerL

instance LitC Char where
  lit = raw_lit . CharL

instance LitC () where
  lit () = tup []

instance LitC a => LitC [a] where
  lit = lst . map lit

instance (LitC a, LitC b) => LitC (a, b) where
  lit (a, b) = tup [lit a, lit b]

instance (LitC a, LitC b, LitC c) => LitC (a, b, c) where
  lit (a, b, c) = tup [lit a, lit b, lit c]

l0 :: (NameLike nm, Valcon a) => nm -> a
l0 name = lK name []

l1 :: (NameLike nm, Valcon a) => nm -> a -> a
l1 name a = lK name [a]

l2 :: (NameLike nm, Valcon a) => nm -> a -> a -> a
l2 name a b = lK name [a, b]

sclause :: [Pat] -> Exp -> Clause
sclause = plainClause

defclause :: Int -> Exp -> Clause
defclause count = sclause (replicate count WildP)

sval :: Pat -> Exp -> Dec
sval binder body = ValD binder (NormalB body) []

case' :: Exp -> [(Pat, Exp)] -> Exp
case' subject alternatives = CaseE subject [Match wanted (NormalB body) [] | (wanted, body) <- alternatives]

app :: Exp -> [Exp] -> Exp
app = applyExp

sigN :: String -> Type -> Dec
sigN = SigD . mkName

funN :: String -> [Clause] -> Dec
funN = FunD . mkName

-- | The type applied to the parameters @t1@, @t2@ and so on, and those parameters.
instanceHead :: DataDef -> (Type, [Type])
instanceHead definition = (lK (nameBase (declaredName found)) parameters, parameters)
 where
  found = fromMaybe (error "an instance needs the declaration of a data type or newtype") (declared definition)
  parameters = vars 't' (length (declaredParameters found))

instance_none, instance_default :: String -> DataDef -> [Dec] -> Dec
instance_none = instance_context []
instance_default className = instance_context [className] className

-- | Asks each of these classes of every parameter.
instance_context :: [String] -> String -> DataDef -> [Dec] -> Dec
instance_context needed className definition = InstanceD Nothing (map l1 needed <*> parameters) (l1 className applied)
 where
  (applied, parameters) = instanceHead definition

simple_instance :: String -> DataDef -> [Dec] -> [Dec]
simple_instance className definition members = [instance_default className definition members]

generic_instance :: String -> DataDef -> [Type] -> [Dec] -> [Dec]
generic_instance className definition needed members =
  [InstanceD Nothing (map (l1 className) needed) (l1 className (fst (instanceHead definition))) members]

vrn :: Valcon a => Char -> Int -> a
vrn letter number = vr (letter : show number)

vars :: Valcon a => Char -> Int -> [a]
vars letter count = map (vrn letter) [1 .. count]

ctv :: Valcon a => CtorDef -> Char -> [a]
ctv con letter = vars letter (length (constructorFields (head (constructorsOf con))))

ctp :: Valcon a => CtorDef -> Char -> a
ctp con letter = lK (spellingOf con) (ctv con letter)

ctc :: Valcon a => CtorDef -> a
ctc = l0 . spellingOf

spellingOf :: CtorDef -> String
spellingOf = nameBase . constructorName . head . constructorsOf

true, false, nil :: Valcon a => a
true = l0 "True"
false = l0 "False"
nil = lst []

cons :: Valcon a => a -> a -> a
cons = l2 '(:)

box :: Valcon a => a -> a
box a = lst [a]

(==:), (&&:), (++:), (>>:), (.:), (>:), ap' :: Exp -> Exp -> Exp
(==:) = l2 "=="
(&&:) = l2 "&&"
(++:) = l2 "++"
(>>:) = l2 ">>"
(.:) = l2 "."
(>:) = l2 ">"
ap' = l2 "ap"

(&&::), (++::), (>>::), (.::), sequence__ :: [Exp] -> Exp
(&&::) = foldr (&&:) true
(++::) = foldr (++:) nil
(>>::) = foldr (>>:) (l1 "return" (tup []))
(.::) = foldr (.:) (l0 "id")
sequence__ actions = if null actions then (>>::) [] else foldr1 (>>:) actions

liftmk :: Exp -> [Exp] -> Exp
liftmk function = foldl ap' (l1 "return" function)
