include "globals.mzn";
enum JOB;
enum OVEN;
array[JOB] of int: takes;  %@ unit minute
array[JOB] of int: draws;  %@ unit kW
array[JOB] of int: fee;    %@ unit euro
array[JOB] of var int: begins;
array[JOB] of var opt 0..99: may_begin;
array[JOB] of var OVEN: oven;
array[OVEN] of int: fuse;
var opt 0..99: opens;
var 0..99: open_for;
constraint disjunctive_strict(begins, takes);
constraint disjunctive(may_begin, takes);
constraint cumulative(may_begin, takes, draws, 40);
constraint cumulative(begins, takes, [j: 1 | j in JOB], card(OVEN));
constraint cumulatives(begins, takes, draws, oven, upper_bound: fuse);
constraint span(opens, open_for, may_begin, takes);
constraint alternative(opens, open_for, may_begin, takes);
constraint disjunctive(takes, fee);  %! error unit-mismatch
constraint cumulative(begins, takes, draws, fee[min(JOB)]);  %! error unit-mismatch
constraint span(opens, fee[min(JOB)], may_begin, takes);  %! error unit-mismatch
%! infer begins = minute
%! infer may_begin = minute
%! infer open_for = minute
%! infer fuse = kW
