% Counts flow both ways, and what stays undetermined is a difference.
int: opens;  %@ unit coord(minute)
int: takes;  %@ unit minute
var int: start;
var int: finish = start + takes;
var int: wait;
var int: middle;
var int: left;
var int: right;
constraint finish - opens = wait + takes /\ start >= opens;
constraint 2 * middle = start + finish;
constraint right - left = takes;
%! infer start = coord(minute)
%! infer finish = coord(minute)
%! infer wait = minute
%! infer middle = coord(minute)
%! infer left = minute
%! infer right = minute
