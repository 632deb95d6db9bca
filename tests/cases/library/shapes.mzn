include "geost.mzn";
array[1..2, 1..2] of int: sides;  %@ unit cm
array[1..2, 1..2] of int: offsets;
array[1..2] of set of 1..2: parts;
array[1..3, 1..2] of var 0..99: corner;
array[1..3] of var 1..2: kind;
array[1..2] of var 0..99: sheet;
array[1..2] of int: roll;  %@ unit m
constraint geost_bb(2, sides, offsets, parts, corner, kind, [0, 0], sheet);
constraint geost_bb(2, sides, offsets, parts, corner, kind, [0, 0], roll);  %! error scale-mismatch
%! infer offsets = cm
%! infer sheet = cm
