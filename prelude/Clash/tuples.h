-- An instance of CLASS, with its generic defaults, for each size of tuple.
#define ALL2 CLASS a, CLASS b
#define ALL4 ALL2, CLASS c, CLASS d
#define ALL6 ALL4, CLASS e, CLASS f
#define ALL8 ALL6, CLASS g, CLASS h
#define ALL10 ALL8, CLASS i, CLASS j

instance CLASS ()
instance (ALL2) => CLASS (a, b)
instance (ALL2, CLASS c) => CLASS (a, b, c)
instance (ALL4) => CLASS (a, b, c, d)
instance (ALL4, CLASS e) => CLASS (a, b, c, d, e)
instance (ALL6) => CLASS (a, b, c, d, e, f)
instance (ALL6, CLASS g) => CLASS (a, b, c, d, e, f, g)
instance (ALL8) => CLASS (a, b, c, d, e, f, g, h)
instance (ALL8, CLASS i) => CLASS (a, b, c, d, e, f, g, h, i)
instance (ALL10) => CLASS (a, b, c, d, e, f, g, h, i, j)
instance (ALL10, CLASS k) => CLASS (a, b, c, d, e, f, g, h, i, j, k)
instance (ALL10, CLASS k, CLASS l) => CLASS (a, b, c, d, e, f, g, h, i, j, k, l)
