include "globals.mzn";
array[1..4] of var 0..99: ends;   %@ unit minute
array[1..4] of var 0..99: costs;  %@ unit euro
array[1..4] of var 0..99: sorted;
var 0..99: last;
var 1..4: dearest = arg_max(costs);
constraint increasing(ends) /\ all_different(costs) /\ all_equal([ends[1], ends[2]]);
constraint sort(ends, sorted);
constraint maximum(last, ends);
constraint ends[dearest] = last /\ dearest = arg_min(ends);
constraint minimum(last, costs);  %! error unit-mismatch
constraint increasing([ends[1], costs[1]]);  %! error unit-mismatch
constraint value_precede(ub(ends[1]), 0, costs);  %! error unit-mismatch
%! infer sorted = minute
%! infer last = minute
