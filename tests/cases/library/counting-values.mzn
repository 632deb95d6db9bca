% What is looked for has the unit of the values. How often it is found is a bare number.
include "globals.mzn";
array[1..5] of var 0..9: lasts;  %@ unit hour
int: longest;
set of int: short;
int: fee;  %@ unit euro
var 0..5: found;
constraint count(lasts, longest) <= 2;
constraint count_geq(lasts, 8, found);
constraint at_most(2, lasts, longest);
constraint among(lasts, short) * fee <= 3 * fee;
constraint nvalue(lasts) * fee <= 3 * fee;
constraint global_cardinality(lasts, [4, 8], [1, 1], [3, 3]);
constraint count(lasts, fee) <= 2;  %! error unit-mismatch
constraint exactly(1, lasts, fee);  %! error unit-mismatch
constraint global_cardinality(lasts, [fee], [found]);  %! error unit-mismatch
%! infer longest = hour
%! infer short = hour
