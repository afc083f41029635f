-- Applies TUPLE to each size from 3 up, with the whole, all but its first field, and the macro E of each field.
TUPLE(3,(a,b,c),(b,c),(E(a),E(b),E(c)))
TUPLE(4,(a,b,c,d),(b,c,d),(E(a),E(b),E(c),E(d)))
TUPLE(5,(a,b,c,d,e),(b,c,d,e),(E(a),E(b),E(c),E(d),E(e)))
TUPLE(6,(a,b,c,d,e,f),(b,c,d,e,f),(E(a),E(b),E(c),E(d),E(e),E(f)))
TUPLE(7,(a,b,c,d,e,f,g),(b,c,d,e,f,g),(E(a),E(b),E(c),E(d),E(e),E(f),E(g)))
TUPLE(8,(a,b,c,d,e,f,g,h),(b,c,d,e,f,g,h),(E(a),E(b),E(c),E(d),E(e),E(f),E(g),E(h)))
TUPLE(9,(a,b,c,d,e,f,g,h,i),(b,c,d,e,f,g,h,i),(E(a),E(b),E(c),E(d),E(e),E(f),E(g),E(h),E(i)))
TUPLE(10,(a,b,c,d,e,f,g,h,i,j),(b,c,d,e,f,g,h,i,j),(E(a),E(b),E(c),E(d),E(e),E(f),E(g),E(h),E(i),E(j)))
TUPLE(11,(a,b,c,d,e,f,g,h,i,j,k),(b,c,d,e,f,g,h,i,j,k),(E(a),E(b),E(c),E(d),E(e),E(f),E(g),E(h),E(i),E(j),E(k)))
TUPLE(12,(a,b,c,d,e,f,g,h,i,j,k,l),(b,c,d,e,f,g,h,i,j,k,l),
  (E(a),E(b),E(c),E(d),E(e),E(f),E(g),E(h),E(i),E(j),E(k),E(l)))
