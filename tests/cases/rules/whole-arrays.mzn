enum DISH;
enum FOOD;
array[d of DISH, f of FOOD] of int@(f/d): needs;
array[d of DISH] of var (0..9)@d: cooked;
array[f of FOOD] of int@f: pantry;
array[DISH, FOOD] of var int: used =
  array2d(DISH, FOOD, [needs[d, f] * cooked[d] | d in DISH, f in FOOD]);
int@DISH: plates;
constraint sum(cooked) <= plates /\ max(cooked) <= plates;
constraint forall(f in FOOD)(sum(used[.., f]) <= pantry[f]);
constraint forall(f, g in FOOD)(sum(used[.., f]) <= pantry[g]);  %! error unit-mismatch
constraint forall(d, e in DISH)(let { var int: n = cooked[d] } in n <= cooked[e]);  %! error unit-mismatch
