-- What the instances that work on the bits of `Index n` ask of `n`, and how many bits there are.
#if MIN_VERSION_clash_prelude(1,10,0)
#define KNOWN_INDEX KnownNat n
#define INDEX_WIDTH (CLog 2 (Max 1 n))
#else
#define KNOWN_INDEX (KnownNat n, 1 <= n)
#define INDEX_WIDTH (CLog 2 n)
#endif
