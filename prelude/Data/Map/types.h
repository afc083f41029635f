#define MAP(k) Map k
#define KEY(k) k
#define SET(k) Set k
#define MAKE_SET Keyed.Set
#define TREE id
#define WRAP id
