% `copies` comes out as a plain number, and then bounds a time as a literal would.
int: copies;
int: weighs;  %@ unit kg
int: days;    %@ unit day
constraint copies * weighs >= weighs;
array[1..days] of int: staff;
var 1..copies: today;
var 1..copies: other;
constraint staff[today] > 0;
int: ratio;  %@ unit 1
var 0..ratio: load;  %@ unit kg %! error unit-mismatch
%! infer today = day
%! infer other = 1
