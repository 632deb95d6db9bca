include "globals.mzn";
array[1..7] of var 1..2: shift;
array[1..3, 1..2] of 0..3: next;
array[1..3, 1..2] of int: wage;  %@ unit euro
var int: paid;
var int: worked;  %@ unit hour
constraint regular(shift, 3, 2, next, 1, 1..3);
constraint regular(shift, "1* 2*");
constraint cost_regular(shift, 3, 2, next, 1, 1..3, wage, paid);
constraint cost_regular(shift, 3, 2, next, 1, 1..3, wage, worked);  %! error unit-mismatch
%! infer paid = euro
