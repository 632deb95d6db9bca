include "units.mzn";
include "all_different.mzn";
enum BOOK;
int@gram: postage_limit;
array[BOOK] of int@gram: heft;
array[BOOK] of int@euro: resale;
array[1..3] of var BOOK: packed;
constraint all_different(packed);
constraint sum(k in 1..3)(heft[packed[k]]) <= postage_limit;
constraint sum(k in 1..3)(resale[packed[k]]) <= postage_limit;  %! error unit-mismatch
solve maximize sum(k in 1..3)(resale[packed[k]]);
