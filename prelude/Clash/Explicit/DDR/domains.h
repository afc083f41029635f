-- What the double data rate registers ask of their two domains, and the vendors' ones of their words.
#if MIN_VERSION_clash_prelude(1,10,0)
#define DOMAINS slow fast
#define VENDOR_VARIABLES a slow fast
#define WORD a
#define KNOWN_WORD BitPack a
#define DOUBLE_RATE KnownDomain slow, KnownDomain fast, DomainPeriod slow ~ (2 * DomainPeriod fast)
#else
#define DOMAINS fast fPeriod edge reset init polarity slow
#define VENDOR_VARIABLES DOMAINS m
#define WORD (BitVector m)
#define KNOWN_WORD KnownNat m
#define DOUBLE_RATE KnownConfiguration fast (Configured fast fPeriod edge reset init polarity), \
  KnownConfiguration slow (Configured slow (2 * fPeriod) edge reset init polarity)

type Configured = 'DomainConfiguration
#endif
