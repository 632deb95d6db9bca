array[1..3] of var 0..99: ends;   %@ unit minute
array[1..3] of var set of 0..9: breaks;  %@ unit minute
var opt 0..99: fine;              %@ unit euro
int: latest = ub_array(ends);
set of int: possible = dom(ends[1]) union ub(breaks[1]);
var set of int: any_break = array_union(breaks);
var int: paid = deopt(fine);
constraint occurs(fine) -> dom_size(ends[1]) * paid >= lb(paid);
constraint card(breaks[1]) * paid <= ub(paid);
constraint lb(ends[1]) <= paid;  %! error unit-mismatch
%! infer latest = minute
%! infer possible = minute
%! infer any_break = minute
%! infer paid = euro
