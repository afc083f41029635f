{-# LANGUAGE GADTs #-}
module DerivingExamples where

import Data.Comp.Derive.Utils
import Data.Express.Utils.TH
import Language.Haskell.TH.Helper
import Prelude
import Sugar (answer)

type Operand = Int

data Arith e = Plus e Operand | e :* e | Negate {operand :: e}
newtype Logic e = Invert e deriving Show
data Typed a where Flag :: Bool -> Typed Bool
data Choice f g e = First (f e) | Second (g e)

choice :: (f e -> r) -> (g e -> r) -> Choice f g e -> r
choice f _ (First e) = f e
choice _ g (Second e) = g e

class Named extra f where
  nameOf :: f e -> extra -> String

instance Named () Arith where nameOf _ _ = "arith"
instance Named () Logic where nameOf _ _ = "logic"

class Fields a where
  fields :: a -> [String]

derive [liftSumGen 'choice ''Choice] [''Named]

do
  TyConI declaration@(NewtypeD _ _ _ _ con _) <- reify ''Logic
  pure
    [ instance_context ["Show"] "Fields" declaration
      [funN "fields" [sclause [ctp con 'x'] (lst (map (l1 "show") (ctv con 'x')))]]
    , sigN "pick" (ArrowT `AppT` tup [l0 "Int", l0 "Char"] `AppT` l0 "Bool")
    , funN "pick" [sclause [lit (1 :: Integer, 'a')] true, defclause 1 false]
    , sval (vr "wrap") (ctc con)
    ]

-- * compdata
-- >>> nameOf (Second (Invert 1) :: Choice Arith Logic Int) ()
-- "logic"
-- >>> $(answer (do { Just (DataInfo _ _ [_] cons _) <- abstractNewtypeQ (reify ''Arith);
-- ...   pure [(nameBase n, k) | (n, k) <- map abstractConType cons] }))
-- [("Plus",2),(":*",2),("Negate",1)]
-- >>> $(answer (do { Just (DataInfo _ _ [e] (con : _) _) <- abstractNewtype <$> reify ''Arith;
-- ...   (_, types, _) <- normalConExp con; pure (types == [VarT (tyVarBndrName e), ConT ''Int]) }))
-- True
-- >>> $(answer (do { TyConI (DataD _ _ _ _ [con] _) <- reify ''Typed; (_, _, result) <- normalConStrExp con;
-- ...   pure (getUnaryFArg StarT result == ConT ''Bool, getBinaryFArg StarT result == StarT) }))
-- (True,True)
-- >>> (isEqualP (EqualityT `AppT` StarT `AppT` ListT), isEqualP (mkClassP ''Eq [StarT]))
-- (Just (StarT,ListT),Nothing)
-- >>> $(answer (do { ClassI (ClassD _ _ binders _ members) _ <- reify ''Named;
-- ...   fmap (\(a, b) -> (map nameBase a, length b)) <$> findSig (map tyVarBndrName binders) members }))
-- Just (["extra"],0)
-- >>> $(answer ((\[a, b] -> (a == b, nameBase a)) <$> newNames 2 "v"))
-- (False,"v")

-- * express
-- >>> $(answer ((,,) <$> typeArity ''Either <*> isTypeSynonym ''Operand <*>
-- ...   ((== ConT ''Int) <$> typeSynonymType ''Operand)))
-- (2,True,True)
-- >>> $(answer ((,) <$> ''Logic `isInstanceOf` ''Show <*> ''Arith `isntInstanceOf` ''Show))
-- (True,True)
-- >>> $(answer (map (\(name, types) -> (showJustName name, length types)) <$> typeConstructors ''Maybe))
-- [("Nothing",0),("Just",1)]
-- >>> $(answer ((\(t, vs) -> (map VarT (unboundVars t) == vs, length (unboundVars (toBounded t)))) <$> normalizeType
-- ...   ''Either))
-- (True,0)
-- >>> $(answer ((==) <$> toBoundedQ (normalizeTypeUnits ''Maybe) <*> pure
-- ...   (ForallT [] [] (ConT ''Maybe `AppT` TupleT 0))))
-- True
-- >>> $(answer ((,) <$> ((== 'choice) <$> lookupValN "choice") <*> recover (pure False) (True <$ lookupValN "absent")))
-- (True,False)

-- * derive
-- >>> (fields (Invert 'a'), pick (1, 'a'), pick (2, 'a'), wrap ())
-- (["'a'"],True,False,Invert ())
-- >>> $(pure (tup [(&&::) [lit 'a' ==: lit 'a', lit 'b' >: lit 'a'],
-- ...   (++::) [lit "a", box (lit 'b'), cons (lit 'c') nil]]))
-- (True,"abc")
-- >>> $(pure (app ((.::) [vr "succ", vr "fromEnum" .: vr "not"]) [case' (lit ()) [(lit (), false)]]))
-- 2
-- >>> $(pure (tup [(>>::) [l1 "Just" true], sequence__ [l1 "Just" true, l1 "Just" (raw_lit (CharL 'z'))]]))
-- (Just (),Just 'z')
-- >>> (pprint (liftmk (vr "f") (vars 'x' 2)), pprint (vrn 'y' 3 :: Pat))
-- ("ap (ap (return f) x1) x2","y3")
-- >>> $(answer (do { TyConI d <- reify ''Logic;
-- ...   pure (map pprint (instance_none "C" d [] : simple_instance "C" d [] ++ generic_instance "C" d [l0 "T"] [])) }))
-- ["instance C (Logic t1)","instance C t1 => C (Logic t1)","instance C T => C (Logic t1)"]
