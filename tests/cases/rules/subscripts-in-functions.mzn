int: days;  %@ unit day
array[1..days] of int: staff;
function var int: on_duty(var int: when) = staff[when];
var int: today;  %@ unit day
var int: load;   %@ unit kg
var int: other;
constraint on_duty(today) > 0 /\ on_duty(other) > 0 /\ on_duty(1) > 0;
constraint on_duty(load) > 0;  %! error unit-mismatch
%! infer other = day
