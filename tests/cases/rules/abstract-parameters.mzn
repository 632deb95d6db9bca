function var int: later(/*@ unit time */ var int: a, var int: b) = max(a, b);
int: hours;    %@ unit hour
int: minutes;  %@ unit minute
int: load;     %@ unit kg
var int: x = later(hours, hours);
var int: y = later(minutes, 0);
constraint later(load, load) > 0;  %! error unit-mismatch
%! infer x = hour
%! infer y = minute
