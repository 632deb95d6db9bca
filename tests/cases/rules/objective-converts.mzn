var int: hours;    %@ unit hour
var int: minutes;  %@ unit minute
var int: total = 60 * hours + minutes;
solve minimize total;
%! infer total = minute
