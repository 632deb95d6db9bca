include "globals.mzn";
array[1..3] of int: stays;   %@ unit hour
array[1..3] of int: hull;    %@ unit m
array[1..3] of var 0..99: arrives;
array[1..3] of var 0..99: berth;  %@ unit coord(m)
array[1..3, 1..2] of int: sides;  %@ unit m
array[1..3, 1..2] of var 0..99: corner;
constraint diffn(arrives, berth, stays, hull);
constraint diffn_nonstrict(berth, [1, 2, 3], hull, [1, 1, 1]);
constraint diffn_k(corner, sides);
constraint diffn(arrives, berth, hull, stays);  %! error unit-mismatch
constraint diffn(arrives, hull, stays, berth);  %! error coordinate
%! infer arrives = hour
%! infer corner = coord(m)
