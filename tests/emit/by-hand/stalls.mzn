% models/examples/stalls.mzn as it would be written with no units.
include "diffn.mzn";

enum STALL;

int: hall_width;
int: hall_depth;
array[STALL] of int: width;
array[STALL] of int: depth;

array[STALL] of var 0..100 * hall_width: x;
array[STALL] of var 0..100 * hall_depth: y;

constraint diffn(x, y, width, depth);
constraint forall(s in STALL)(
  x[s] + width[s] <= 100 * hall_width /\ y[s] + depth[s] <= 100 * hall_depth);

var int: used = max(s in STALL)(y[s] + depth[s]);

solve :: int_search(y ++ x, input_order, indomain_split) minimize used;
