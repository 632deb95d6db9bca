include "cumulative.mzn";
array[1..3] of int: takes;  %@ unit minute
array[1..3] of int: draws;  %@ unit kW
array[1..3] of var 0..99: begins;
int: fuse;
constraint cumulative(capacity: fuse, resource: draws, start: begins, duration: takes);
%! infer begins = minute
%! infer fuse = kW
