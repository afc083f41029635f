#define MAP(k) IntMap
#define KEY(k) Key
#define SET(k) IntSet
#define MAKE_SET Keyed.IntSet
#define TREE (\(Keyed.IntMap tree) -> tree)
#define WRAP Keyed.IntMap
