% Starts and durations have one unit, so their order is not checked until `coord` is written.
include "disjunctive.mzn";
enum ACT;
array[ACT] of int@minute: lasts;
array[ACT] of var int@minute: opens;
constraint disjunctive(lasts, opens);
