int: hours;    %@ unit hour
int: minutes;  %@ unit minute
var int: once = 60 * hours;
var int: twice = 2 * once;
constraint twice <= minutes;
%! infer once = minute
