%! args --strict
include "disjunctive.mzn";
enum ACT;
array[ACT] of int@minute: lasts;
array[ACT] of var int@minute: opens;
constraint disjunctive(lasts, opens);  %! error coordinate
constraint disjunctive(opens, lasts);  %! error coordinate
