% The library's `coord` holds only in a dimension for which the model writes it.
include "disjunctive.mzn";
array[1..3] of var int: start;  %@ unit coord(minute)
array[1..3] of int: takes;      %@ unit minute
array[1..3] of var int: left;   %@ unit m
array[1..3] of int: wide;       %@ unit m
array[1..3] of var int: other;
predicate apart(array[int] of var int: s, array[int] of int: d) = disjunctive(s, d);
constraint disjunctive(start, takes) /\ disjunctive(other, takes);
constraint disjunctive(left, wide) /\ apart(left, wide) /\ apart(start, takes);
constraint disjunctive(takes, takes);  %! error coordinate
constraint apart(takes, takes);        %! error coordinate
%! infer other = coord(minute)
