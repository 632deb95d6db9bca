include "globals.mzn";
array[1..3] of int: takes;           %@ unit minute
array[1..3] of var 0..99: begins;    %@ unit coord(minute)
array[1..3] of var opt 0..99: tries;
array[1..3] of int: crew;
var opt 0..99: opens;
var 0..99: open_for;
constraint cumulative(begins, takes, crew, 4);
constraint span(opens, open_for, tries, takes);
constraint disjunctive([begins[j] - 5 | j in 1..3], [takes[j] + 5 | j in 1..3]);
constraint cumulative(takes, begins, crew, 4);  %! error coordinate
constraint disjunctive(begins, [begins[j] + takes[j] | j in 1..3]);  %! error coordinate
%! infer tries = coord(minute)
%! infer opens = coord(minute)
%! infer open_for = minute
