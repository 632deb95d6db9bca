include "globals.mzn";
array[1..2] of var 0..99: ends;   %@ unit minute
array[1..2] of var 0..99: costs;  %@ unit euro
var 0..99: rival;
constraint lex_greatereq([ends[1], costs[1]], [ends[2], rival]);
constraint lex_lesseq(ends, reverse(ends));
constraint lex_less([ends[1], costs[1]], [costs[2], ends[2]]);  %! error unit-mismatch
constraint lex_lesseq(ends, costs);  %! error unit-mismatch
%! infer rival = euro
