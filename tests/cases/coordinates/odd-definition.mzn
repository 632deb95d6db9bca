% A definition outranks the uses of what it defines, but is only one use of what it is made from.
include "disjunctive.mzn";
array[1..3] of int: takes;  %@ unit minute
array[1..3] of int: due;    %@ unit coord(minute)
array[1..3] of var int: start;
array[1..3] of var int: finish = [start[j] + takes[j] | j in 1..3];
array[1..3] of var int: late = [max(0, finish[j] + due[j]) | j in 1..3];  %! error coordinate
constraint disjunctive(start, takes);
constraint sum(late) <= 30;

int: opens;  %@ unit coord(hour)
int: shuts;  %@ unit coord(hour)
var int: arrives;
var int: waits = arrives + opens;  %! error coordinate
constraint arrives >= opens;
constraint arrives <= shuts;

var int: leaves;
int: stays;  %@ unit hour
var int: fee = if leaves > stays then 2 else 1 endif;  %! error coordinate
constraint leaves >= opens;
constraint leaves <= shuts;
%! infer start = coord(minute)
%! infer arrives = coord(hour)
%! infer leaves = coord(hour)
