% A fixed scalar that is made of differences alone may be measured from the origin.
array[1..3] of int: takes;  %@ unit minute
int: opens;                 %@ unit coord(minute)
int: closes;                %@ unit coord(minute)
var int: start;             %@ unit coord(minute)
int: horizon = sum(takes);
int: longest = max(takes);
int: open_for = closes - opens;
int: lunch;
int: after_lunch = lunch + takes[1];
int: soon = opens + takes[1];
var int: worked = takes[1] + takes[2];
constraint start + longest <= horizon /\ start <= after_lunch;
constraint start <= open_for;  %! error coordinate
constraint start <= worked;    %! error coordinate
constraint takes[1] <= soon;   %! error coordinate
%! infer horizon = coord(minute)
%! infer longest = minute
%! infer open_for = minute
%! infer lunch = coord(minute)
