-- Repeats the instances in the file INSTANCES for each flavour. STATE, WRITER and RWS qualify its names.

#define STATE LazyState
#define WRITER LazyWriter
#define RWS LazyRWS
#include INSTANCES
#undef STATE
#undef WRITER
#undef RWS

#define STATE StrictState
#define WRITER StrictWriter
#define RWS StrictRWS
#include INSTANCES
#undef STATE
#undef WRITER
#undef RWS

#define WRITER PassingWriter
#define RWS PassingRWS
#include INSTANCES
