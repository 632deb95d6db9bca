include "disjunctive.mzn";
enum ACT;
enum RULE;
array[RULE, 1..2] of ACT: order;
array[ACT] of int@minute: lasts;
array[ACT] of var int@coord(minute): opens;
constraint forall(r in RULE)(opens[order[r, 1]] + lasts[order[r, 1]] <= opens[order[r, 2]]);
constraint disjunctive(opens, lasts);
constraint disjunctive(lasts, opens);  %! error coordinate
