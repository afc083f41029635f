module PushExamples where

import Clash.Prelude hiding (empty, length, reverse, scanl, (++))
import Feldspar.Vector.Push

five :: Vec 5 Int
five = 1 :> 2 :> 3 :> 4 :> 5 :> Nil

frozen :: PushVector n a -> [a]
frozen = toList . freezePush

-- >>> (frozen (five ++ empty ++ fmap negate (thawPush (take d2 five))), length five, length (five ++ five))
-- ([1,2,3,4,5,-1,-2],5,10)
-- >>> (frozen (unpair (zip five (map negate five))), frozen (zipUnpair (take d2 five) (drop d3 five)))
-- ([1,-1,2,-2,3,-3,4,-4,5,-5],[1,4,2,5])
-- >>> frozen (unpairWith (\write at (a, b) -> everyOther write at (b, a)) (('a', 'b') :> ('c', 'd') :> Nil))
-- "badc"
-- >>> (toList (ixmap (satSucc SatWrap) five), frozen (ixmap (satSucc SatWrap) (toPush five)))
-- ([2,3,4,5,1],[5,1,2,3,4])
-- >>> (toList (reverse five), toList (freezeToVector (reverse (toPush five))), frozen (scanl (+) 10 five))
-- ([5,4,3,2,1],[5,4,3,2,1],[11,13,16,20,25])
-- >>> (halve five, frozen (riffle five))
-- ((1 :> 2 :> Nil,3 :> 4 :> 5 :> Nil),[1,3,2,4])
-- >>> (frozen (chunk d2 (singleton . sum) (map negate) five),
-- ...   frozen (flatten (map (toPush . replicate d2) (take d2 five))))
-- ([3,7,-5],[1,1,2,2])
-- >>> frozen (Push (\write -> write 0 'a' >> write 0 'b') d1)
-- "b"
-- >>> frozen (Push (\write -> write 0 'a') d2)
-- *** undefined
