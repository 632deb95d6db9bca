include "globals.mzn";
array[1..4] of var 0..99: level;  %@ unit litre
array[1..4] of var 0..99: after;
var 1..4: tank;
var 0..99: read;
var 0..99: fee;  %@ unit euro
constraint element(tank, level, read);
constraint member(level, read);
constraint write(level, tank, 0, after);
constraint element(tank, level, fee);  %! error unit-mismatch
constraint member(level, fee);  %! error unit-mismatch
%! infer read = litre
%! infer after = litre
