include "diffn.mzn";
array[1..2] of var int: x;  %@ unit m
array[1..2] of var int: t;  %@ unit s
array[1..2] of int: wide;   %@ unit m
array[1..2] of int: lasts;  %@ unit s
constraint diffn(x, t, lasts, wide);  %! error unit-mismatch
