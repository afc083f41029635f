-- What the double data rate registers ask of their two domains, and the type variables that this takes.
#if MIN_VERSION_clash_prelude(1,10,0)
#define DOMAINS slow fast
#define DOUBLE_RATE KnownDomain slow, KnownDomain fast, DomainPeriod slow ~ (2 * DomainPeriod fast)
#else
#define DOMAINS fast fPeriod edge reset init polarity slow
#define DOUBLE_RATE KnownConfiguration fast (Configured fast fPeriod edge reset init polarity), \
  KnownConfiguration slow (Configured slow (2 * fPeriod) edge reset init polarity)

type Configured = 'DomainConfiguration
#endif
