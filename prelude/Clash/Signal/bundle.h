-- The instances that the two Bundle classes share. SIGNAL is the signal type, and INDICES are its arguments.

instance Bundle ()
instance Bundle Bool
instance Bundle Integer
instance Bundle Int
instance Bundle Float
instance Bundle Double
instance Bundle (Maybe a)
instance Bundle (Either a b)
instance Bundle Bit
instance Bundle (BitVector n)
instance Bundle (Unsigned n)
instance Bundle (Signed n)
instance Bundle (Index n)
instance Bundle (Fixed rep int frac)

instance Bundle EmptyTuple where
  type Unbundled INDICES EmptyTuple = TaggedEmptyTuple INDICES
  bundle _ = pure EmptyTuple
  unbundle _ = TaggedEmptyTuple

instance KnownNat n => Bundle (Vec n a) where
  type Unbundled INDICES (Vec n a) = Vec n (SIGNAL INDICES a)
  bundle = Vector.traverse# id
  unbundle xs = primGenerate (\i -> fmap (\vector -> primIndex vector i) xs)

instance KnownNat levels => Bundle (RTree levels a) where
  type Unbundled INDICES (RTree levels a) = RTree levels (SIGNAL INDICES a)
  bundle = sequenceA
  unbundle tree = v2t (unbundle (fmap t2v tree))

instance Bundle ((f :*: g) a) where
  type Unbundled INDICES ((f :*: g) a) = (Compose (SIGNAL INDICES) f :*: Compose (SIGNAL INDICES) g) a
  bundle ~(Compose left :*: Compose right) = liftA2 (:*:) left right
  unbundle both = Compose (fmap (\(left :*: _) -> left) both) :*: Compose (fmap (\(_ :*: right) -> right) both)

instance Bundle (a, b) where
  type Unbundled INDICES (a, b) = (SIGNAL INDICES a, SIGNAL INDICES b)
  bundle ~(a, b) = liftA2 (,) a b
  unbundle pair = (fmap fst pair, fmap snd pair)

#define E(field) SIGNAL INDICES field
#define TUPLE(size, whole, rest, signals) instance Bundle whole where \
  { type Unbundled INDICES whole = signals \
  ; bundle ~whole = liftA2 (\a ~rest -> whole) a (bundle rest) \
  ; unbundle tuple = \
      case (fmap (\whole -> a) tuple, unbundle (fmap (\whole -> rest) tuple)) of { (a, rest) -> whole } }
