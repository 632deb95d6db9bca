include "globals.mzn";
var int: takes;  %@ unit minute
var int: costs;  %@ unit euro
array[1..3, 1..2] of int: offers;
predicate turned(array[int] of var int: c) = lex_lesseq(c, [c[4 - i] | i in 1..3]);
constraint let { array[int] of var int: row = [takes, costs] } in table(row, offers);
%! infer turned.c = $a
