-- | 'Data' can be derived and asked for, but it has none of the generic traversals.
module Data.Data (Data, module Data.Typeable) where

import Data.Int
import Data.Typeable
import Data.Word
import Numeric.Natural
import Prelude

class Typeable a => Data a

instance Data ()
instance Data Bool
instance Data Ordering
instance Data Char
instance Data Integer
instance Data Natural
instance Data Float
instance Data Double
instance Data Int
instance Data Int8
instance Data Int16
instance Data Int32
instance Data Int64
instance Data Word
instance Data Word8
instance Data Word16
instance Data Word32
instance Data Word64
instance Data a => Data [a]
instance Data a => Data (Maybe a)
instance (Data a, Data b) => Data (Either a b)
instance (Data a, Data b) => Data (a, b)
instance (Data a, Data b, Data c) => Data (a, b, c)
instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
instance (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)
instance (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)
instance (Data a, Data b, Data c, Data d, Data e, Data f, Data g) => Data (a, b, c, d, e, f, g)
